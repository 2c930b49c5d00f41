# SPDX-License-Identifier: GPL-2.0-only

find_program(NSUNIT_STRUCTURE_PYTHON python3)
if(NSUNIT_STRUCTURE_PYTHON)
  add_test(NAME structure-checker
           COMMAND ${NSUNIT_STRUCTURE_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/checker-test.py)
endif()
