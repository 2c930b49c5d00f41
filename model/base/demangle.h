// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_BASE_DEMANGLE_H
#define NSUNIT_MODEL_BASE_DEMANGLE_H

#include <string>

namespace ns3::nsunit
{

/** The C++ name of a symbol or of a type_info's name, or the text itself when it has none. */
std::string Demangle(const std::string& symbol);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_BASE_DEMANGLE_H
