# SPDX-License-Identifier: GPL-2.0-only

if(NOT "program" IN_LIST nsunit_parts OR NOT "plugins" IN_LIST nsunit_parts)
  return()
endif()

nsunit_add_plugin(parrot-transport parrot-transport.cc)
nsunit_add_test(nsunit-test-live live-test.cc)
target_compile_definitions(nsunit-test-live PRIVATE PROGRAM="$<TARGET_FILE:nsunit-program>"
  PARROT_PLUGIN="$<TARGET_FILE:parrot-transport>")
add_dependencies(nsunit-test-live nsunit-program air-track parrot-transport)
