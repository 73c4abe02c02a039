package io.github.lucenemapper.sync;

import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.Tenancy;

/**
 * Names one object, in the source and in the index. A source knows ids and no tenants, so where each tenant has its own
 * ids, a bare one names the objects of all tenants that have it.
 *
 * @param key the id as the source takes it, or an {@link OfTenant}
 * @param text the id as the index has it
 */
record SourceId(Origin root, TypeModel<?> model, Object key, String text) {

    /** The key of one tenant's object. */
    record OfTenant(String tenant, Object key) {}

    static SourceId ofKey(Origin root, TypeModel<?> model, Object key) {
        String tenant = key instanceof OfTenant one ? one.tenant() : null;
        return new SourceId(root, model, key, model.schema().rowId(tenant, model.idOfKey(bare(key))));
    }

    static SourceId ofText(Origin root, TypeModel<?> model, String text) {
        Tenancy tenancy = model.schema().tenancy();
        String tenant = tenancy == null ? null : tenancy.tenantIn(text);
        Object key = model.keyOf(model.schema().objectId(text));
        return new SourceId(root, model, tenant == null ? key : new OfTenant(tenant, key), text);
    }

    private static Object bare(Object key) {
        return key instanceof OfTenant one ? one.key() : key;
    }

    /** Returns what the source is asked for. */
    Object sourceKey() {
        return bare(key);
    }

    String objectId() {
        return model.schema().objectId(text);
    }

    boolean spansTenants() {
        return model.schema().hasIdsPerTenant() && !(key instanceof OfTenant);
    }
}
