#include "app/window/export_command.h"

#include <QRegularExpression>
#include <iostream>

#include "core/files/scenario_file.h"
#include "core/support/input_error.h"
#include "ui/views/explore/paper_charts.h"
#include "ui/widgets/file_names.h"
#include "ui/window/view_export.h"

namespace groundswell {
namespace {

QString chosenWord(const QCommandLineParser& parser, const QString& option,
                   const QStringList& words) {
    if (words.contains(parser.value(option))) return parser.value(option);
    refuse("--" + option.toStdString(), '"' + parser.value(option).toStdString() + '"',
           "it must be one of " + words.join(", ").toStdString());
}

QSize chosenSize(const QCommandLineParser& parser) {
    if (!parser.isSet("size")) return {};
    const auto match = QRegularExpression("^(\\d+)[xX×](\\d+)$").match(parser.value("size"));
    const QSize size(match.captured(1).toInt(), match.captured(2).toInt());
    if (std::min(size.width(), size.height()) < smallestPictureSide ||
        std::max(size.width(), size.height()) > largestPictureSide) {
        refuse("--size", '"' + parser.value("size").toStdString() + '"',
               QString("it must be like 1600x900, with each side from %1 to %2")
                   .arg(smallestPictureSide)
                   .arg(largestPictureSide)
                   .toStdString());
    }
    return size;
}

void exportPicture(const QCommandLineParser& parser) {
    if (parser.positionalArguments().isEmpty()) {
        throw InputError("--export needs a scenario to draw.");
    }
    const ViewExport request{parser.value("export"),
                             chosenWord(parser, "view", exportableViews()),
                             chosenSize(parser),
                             chosenWord(parser, "units", {"planner", "paper"}) == "paper"
                                 ? Units::Paper
                                 : Units::Planner,
                             parser.isSet("dark"),
                             parser.isSet("bare")};
    checkPicturePath(request.path);
    const OpenedProject opened = openProject(nativePath(parser.positionalArguments().front()));
    for (const std::string& notice : opened.notices) std::cerr << notice << '\n';
    for (const QString& notice : exportView(opened.project, request)) {
        std::cerr << notice.toStdString() << '\n';
    }
}

}  // namespace

void runExport(const QCommandLineParser& parser) {
    if (!parser.isSet("export-paper")) return exportPicture(parser);
    if (parser.isSet("export") || !parser.positionalArguments().isEmpty()) {
        throw InputError("--export-paper takes only a folder.");
    }
    exportPaper(parser.value("export-paper"));
}

}  // namespace groundswell
