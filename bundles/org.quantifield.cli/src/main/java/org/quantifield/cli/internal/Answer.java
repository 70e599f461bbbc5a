package org.quantifield.cli.internal;

import org.quantifield.core.internal.Json;

/** What a command found, for programs and for people. */
record Answer(Json json, String text) {}
