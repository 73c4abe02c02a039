package io.github.lucenemapper.contract;

class EmbeddedBoostTest extends BoostContract {}
