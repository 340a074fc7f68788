package dev.geobridge.conformance.corpus;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Skips a test, with a reason, unless the folder of the public sets is named. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(
    named = Corpus.PROPERTY,
    matches = ".*",
    disabledReason = "The public test sets run with -Dgeobridge.corpus=FOLDER")
@interface NeedsCorpus {}
