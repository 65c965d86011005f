// Catch2 2.13 is header-only, so one file has to hold its main().
#define CATCH_CONFIG_MAIN
#include <catch2/catch.hpp>
