package io.github.lucenemapper.contract;

class EmbeddedTenantTest extends TenantContract {}
