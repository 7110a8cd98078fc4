package io.lintel.e2e.wsrp;

import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.RunningServer;

/** Gives a group of {@link WsrpIT}'s tests the servers that they all share. */
abstract class WsrpCases {
    final RunningServer producer;
    final RunningServer consumer;
    final ValidatingRelay relay;
    final ZeepPrograms zeep;
    final ApiClient producersRoot;

    /** On the consumer. */
    final ApiClient root;

    private final WsrpServers servers;

    WsrpCases(WsrpServers servers) {
        this.servers = servers;
        this.producer = servers.producer;
        this.consumer = servers.consumer;
        this.relay = servers.relay;
        this.zeep = servers.zeep;
        this.producersRoot = servers.producersRoot;
        this.root = servers.root;
    }

    String wsdl(String version) {
        return servers.wsdl(version);
    }

    ApiClient.Answer add(String name, String fields) {
        return servers.add(name, fields);
    }
}
