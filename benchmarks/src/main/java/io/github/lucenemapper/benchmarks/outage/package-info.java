/** Measures what an outage of OpenSearch costs an application's database. */
@NullMarked
package io.github.lucenemapper.benchmarks.outage;

import org.jspecify.annotations.NullMarked;
