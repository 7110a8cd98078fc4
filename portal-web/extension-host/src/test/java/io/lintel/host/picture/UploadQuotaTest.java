package io.lintel.host.picture;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UploadQuotaTest {
    private static final int MEGABYTE = 1024 * 1024;

    @Test
    void aSmallFileOfManyPixelsCostsAsMuchAsAPhotograph() {
        assertThat(UploadQuota.cost(40_000, 120_000_000)).isEqualTo(15_000_000);
        assertThat(UploadQuota.cost(3 * MEGABYTE, 12_000_000)).isEqualTo(3 * MEGABYTE);
    }

    @Test
    void aRefusedUploadCostsNothingAndEachUserHasTheirOwn() {
        var quota = new UploadQuota();

        assertThat(quota.take("ann", 40 * MEGABYTE)).isTrue();
        assertThat(quota.take("ann", 11 * MEGABYTE)).isFalse();
        assertThat(quota.take("ann", 10 * MEGABYTE)).isTrue();
        assertThat(quota.take("ben", 11 * MEGABYTE)).isTrue();
    }
}
