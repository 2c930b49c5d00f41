# SPDX-License-Identifier: GPL-2.0-only

if(NOT "program" IN_LIST nsunit_parts OR NOT "plugins" IN_LIST nsunit_parts)
  return()
endif()

nsunit_add_test(nsunit-test-rules LIBRARIES nsunit-commands)
target_compile_definitions(nsunit-test-rules PRIVATE PROGRAM="$<TARGET_FILE:nsunit-program>")
add_dependencies(nsunit-test-rules nsunit-program air-track vending-machine)

# What "generate --gtest" writes must compile and pass.
set(generated ${CMAKE_CURRENT_BINARY_DIR}/air-track-test.cc)
set(pairs ${PROJECT_SOURCE_DIR}/examples/air-track/air-track.xml)
add_custom_command(OUTPUT ${generated}
  COMMAND nsunit-program generate ${pairs} --gtest --force --out ${CMAKE_CURRENT_BINARY_DIR}
  DEPENDS nsunit-program air-track ${pairs})
nsunit_add_test(nsunit-test-generated ${generated})
