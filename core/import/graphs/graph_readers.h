#pragma once

#include <string>

#include "core/import/reading/reading.h"

// A reader for each format that is made for networks. Each takes the text from its start, and
// refuses with the line.

namespace groundswell {

void readMatrixMarket(Reading& reading);
void readPajek(Reading& reading);
void readGml(Reading& reading);
void readUcinet(Reading& reading);
void readJsonNetwork(Reading& reading);
/// Returns the name of the format: GraphML, GEXF or XGMML.
std::string readXml(Reading& reading);

}  // namespace groundswell
