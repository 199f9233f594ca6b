#pragma once

#include <QCommandLineParser>

namespace groundswell {

/// Carries out --export or --export-paper. Throws InputError and NoResult.
void runExport(const QCommandLineParser& parser);

}  // namespace groundswell
