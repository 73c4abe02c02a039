package io.github.lucenemapper.engine.opensearch.wares;

import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** An application alone in its package, so that each instance knows only the entity that its test gives it. */
@EnableAutoConfiguration
public class WareShop {}
