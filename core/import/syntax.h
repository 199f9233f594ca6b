#pragma once

#include <string>

#include "core/import/reading/text_stream.h"

namespace groundswell {

enum class Syntax { Table, MatrixMarket, Pajek, Gml, Xml, Json, Ucinet };

/// Tells the format from the start of the text, which it reads but does not pass. Throws InputError
/// for a format that is known but not read.
Syntax syntaxOf(TextStream& text, const std::string& extension);

/// In small letters, and without ".gz". It is a hint where the content leaves doubt.
std::string extensionOf(const std::string& name);

}  // namespace groundswell
