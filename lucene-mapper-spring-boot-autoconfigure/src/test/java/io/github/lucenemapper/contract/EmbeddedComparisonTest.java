package io.github.lucenemapper.contract;

class EmbeddedComparisonTest extends ComparisonContract {}
