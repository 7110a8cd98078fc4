package io.lintel.rest;

import io.lintel.rest.call.ApiCall;
import io.lintel.rest.catalog.CatalogResource;
import io.lintel.rest.catalog.CategoriesResource;
import io.lintel.rest.catalog.ConsoleTextsResource;
import io.lintel.rest.catalog.FiguresResource;
import io.lintel.rest.extension.DeploymentResource;
import io.lintel.rest.mail.MailResource;
import io.lintel.web.PortalPages;
import io.lintel.web.deployment.ContainerTemplates;
import io.lintel.web.deployment.Deployment;
import io.lintel.web.deployment.PortalStores;
import io.lintel.web.mail.PortalMail;

/** Makes the resources that describe the server and what is deployed on it, for one call. */
final class CatalogWiring {
    private final CallWiring common;
    private final ApiCall call;
    private final PortalStores stores;
    private final Deployment deployment;
    private final PortalPages pages;

    CatalogWiring(CallWiring common) {
        this.common = common;
        this.call = common.call();
        this.stores = common.stores();
        this.deployment = common.deployment();
        this.pages = common.pages();
    }

    CatalogResource catalogResource() {
        return new CatalogResource(
                call,
                deployment.skins(),
                deployment.siteTemplates(),
                new ContainerTemplates(deployment.templates().scripts()),
                deployment.translations(),
                deployment.extensions(),
                deployment.portlets(),
                common.palette());
    }

    ConsoleTextsResource consoleTextsResource() {
        return new ConsoleTextsResource(deployment.translations(), call.locale());
    }

    DeploymentResource deploymentResource() {
        return new DeploymentResource(
                call,
                common.recorder(),
                deployment.access(),
                CallWiring.newAuthenticator(stores, deployment, pages),
                common.installer());
    }

    MailResource mailResource() {
        PortalMail mail = pages.mail();
        return new MailResource(
                call, common.recorder(), mail.settings(), mail.outbox(), mail.sender(), pages.notices());
    }

    FiguresResource figuresResource() {
        return new FiguresResource(deployment.portletMetrics());
    }

    CategoriesResource categoriesResource() {
        return new CategoriesResource(
                call,
                common.recorder(),
                common.tags(),
                stores.categories(),
                common.permissionFields(),
                common.palette());
    }
}
