# SPDX-License-Identifier: GPL-2.0-only

set(sources building-test.cc layout-test.cc link-frames-test.cc link-type-test.cc matching-test.cc
            nesting-test.cc optional-layers-test.cc property-test.cc spelling-test.cc tags-test.cc)
if("xml" IN_LIST nsunit_parts)
  list(APPEND sources layouts-file-test.cc)
endif()
nsunit_add_test(nsunit-test-packet ${sources})

nsunit_module_target(dsdv dsdv)
nsunit_module_target(dsr dsr)
if(dsdv AND dsr)
  nsunit_add_test(nsunit-test-packet-ns3 ns3-formats-test.cc LIBRARIES ${dsdv} ${dsr})
endif()

if(TARGET nsunit-commands)
  nsunit_add_test(nsunit-test-packet-tools tools-test.cc LIBRARIES nsunit-commands)
endif()

find_program(TSHARK tshark)
if(TSHARK)
  nsunit_add_test(nsunit-test-packet-oracle stock-traffic.cc tshark-test.cc)
else()
  message(STATUS "nsunit: no tshark, so the layouts are not checked against it")
endif()
