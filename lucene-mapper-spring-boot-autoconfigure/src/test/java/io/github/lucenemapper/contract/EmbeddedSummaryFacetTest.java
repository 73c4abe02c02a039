package io.github.lucenemapper.contract;

class EmbeddedSummaryFacetTest extends SummaryFacetContract {}
