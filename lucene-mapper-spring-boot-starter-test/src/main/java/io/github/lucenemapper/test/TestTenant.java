package io.github.lucenemapper.test;

import io.github.lucenemapper.CurrentTenant;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;

/** The tenant that {@link WithTenant} names for the running test, and otherwise the application's. */
final class TestTenant implements CurrentTenant {

    private final ObjectProvider<CurrentTenant> all;
    private volatile @Nullable String named;

    TestTenant(ObjectProvider<CurrentTenant> all) {
        this.all = all;
    }

    void set(@Nullable String tenant) {
        named = tenant;
    }

    @Override
    public @Nullable String id() {
        String tenant = named;
        return tenant != null
                ? tenant
                : all.orderedStream()
                        .filter(bean -> !(bean instanceof TestTenant))
                        .findFirst()
                        .map(CurrentTenant::id)
                        .orElse(null);
    }
}
