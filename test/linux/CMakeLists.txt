# SPDX-License-Identifier: GPL-2.0-only

if(NOT "program" IN_LIST nsunit_parts OR NOT "linux" IN_LIST nsunit_parts)
  return()
endif()

nsunit_add_test(nsunit-test-linux)
target_compile_definitions(nsunit-test-linux PRIVATE PROGRAM="$<TARGET_FILE:nsunit-program>")
add_dependencies(nsunit-test-linux nsunit-program)
# These tests run in real time, so they get the machine to themselves.
set_tests_properties(nsunit-test-linux PROPERTIES RUN_SERIAL ON
                     SKIP_REGULAR_EXPRESSION "this machine cannot run --linux")
