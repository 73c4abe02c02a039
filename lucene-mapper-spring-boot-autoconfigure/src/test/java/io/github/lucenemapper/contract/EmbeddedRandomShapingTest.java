package io.github.lucenemapper.contract;

class EmbeddedRandomShapingTest extends RandomShapingContract {}
