#pragma once

#include <string>
#include <vector>

#include "core/import/link_collector.h"
#include "core/import/table_shape.h"
#include "core/import/text_stream.h"

// A reader for each format. Each takes the text from its start, and refuses with the line.

namespace groundswell {

/// Where a reader gets its text, and leaves what it finds.
struct Reading {
    TextStream& text;
    LinkCollector links;
    std::vector<std::string> notes;
};

void readMatrixMarket(Reading& reading);
void readPajek(Reading& reading);
void readGml(Reading& reading);
/// Returns the name of the format: GraphML, GEXF or XGMML.
std::string readXml(Reading& reading);

// These take the text from the first row below the header.
void readLinkRows(Reading& reading, const TableShape& shape);
void readListRows(Reading& reading, const TableShape& shape);
void readMatrixRows(Reading& reading, const TableShape& shape);
TableNetwork readDegreeRows(Reading& reading, const TableShape& shape);

}  // namespace groundswell
