package org.rhdflow.knime.tests;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Marks tests that need a real KNIME. There is no imitation of it, so without one they are skipped. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = "knime.home", matches = ".+", disabledReason = "needs -Dknime.home=DIR")
@interface NeedsKnime {}
