package dev.geobridge.cli;

/** The least severity that gives exit status 1. */
enum FailOn {
  ERROR,
  WARNING
}
