# SPDX-License-Identifier: GPL-2.0-only

if(NOT "program" IN_LIST nsunit_parts OR NOT "plugins" IN_LIST nsunit_parts)
  return()
endif()

nsunit_add_plugin(moody moody-plugin.cc)
nsunit_add_test(nsunit-test-tool
  files-test.cc reports-test.cc run-test.cc trouble-test.cc verdicts-test.cc)
target_compile_definitions(nsunit-test-tool PRIVATE
  PROGRAM="$<TARGET_FILE:nsunit-program>" MOODY_PLUGIN="$<TARGET_FILE:moody>")
add_dependencies(nsunit-test-tool nsunit-program moody)
