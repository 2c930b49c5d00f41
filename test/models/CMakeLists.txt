# SPDX-License-Identifier: GPL-2.0-only

# The plain scripts that these tests compare the harness with need all of these modules.
set(libraries)
foreach(module aodv applications dsdv dsr energy internet-apps mobility olsr sixlowpan)
  nsunit_module_target(${module} target)
  if(NOT target OR NOT "xml" IN_LIST nsunit_parts)
    return()
  endif()
  list(APPEND libraries ${target})
endforeach()
nsunit_add_test(nsunit-test-models LIBRARIES ${libraries})
