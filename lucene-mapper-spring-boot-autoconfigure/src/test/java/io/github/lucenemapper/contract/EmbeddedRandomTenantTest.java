package io.github.lucenemapper.contract;

class EmbeddedRandomTenantTest extends RandomTenantContract {}
