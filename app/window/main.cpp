#include <QApplication>
#include <QCommandLineParser>
#include <QWindow>
#include <iostream>

#include "app/exit_status.h"
#include "app/window/export_command.h"
#include "core/support/input_error.h"
#include "core/support/memory.h"
#include "core/support/system_files.h"
#include "ui/widgets/file_names.h"
#include "ui/window/main_window.h"
#include "ui/window/view_export.h"

namespace groundswell {
namespace {

void describeArguments(QCommandLineParser& parser) {
    parser.setApplicationDescription(
        "Plans a campaign on a social network: whom to target, and when.");
    parser.addPositionalArgument("FILE", "A scenario to open, or a network to import.", "[FILE]");
    parser.addOptions({
        {{"h", "help"}, "Show this help."},
        {"version", "Show the version."},
        {"export", "Save a picture of the scenario as .png, .svg or .pdf, without a window.",
         "PICTURE"},
        {"export-paper", "Save every figure of the paper, without a window.", "FOLDER"},
        {"view", "What to export: " + exportableViews().join(", ") + '.', "VIEW", "plan"},
        {"size", "The picture's size in pixels, such as 1600x900.", "WxH"},
        {"units", "planner or paper.", "UNITS", "planner"},
        {"dark", "Export on a dark background."},
        {"bare", "Export without frames, titles and the caption, as for a journal."},
    });
}

/// Qt aborts where it finds no display, so this must be known before it starts.
bool lacksDisplay() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    return qEnvironmentVariableIsEmpty("DISPLAY") &&
           qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
           qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return false;
#endif
}

int showWindow(const QStringList& files) {
    MainWindow window;
    window.show();
    // A dialog that opened before its window is on screen would not be centred on it.
    QTimer untilShown;
    QObject::connect(&untilShown, &QTimer::timeout, &window, [&] {
        if (!window.windowHandle()->isExposed()) return;
        untilShown.stop();
        files.isEmpty() ? window.files().offerRecovery() : window.files().open(files.front());
    });
    untilShown.start(5);
    return QApplication::exec();
}

int run(int argc, char** argv) {
    QStringList arguments;
    for (int i = 0; i < argc; ++i) arguments << pathText(std::filesystem::path(argv[i]));
    QCommandLineParser parser;
    describeArguments(parser);
    if (!parser.parse(arguments)) throw InputError(parser.errorText().toStdString());
    if (parser.positionalArguments().size() > 1) throw InputError("Give only one file to open.");

    const bool windowless = parser.isSet("export") || parser.isSet("export-paper") ||
                            parser.isSet("help") || parser.isSet("version");
    for (const std::string option : {"view", "size", "units", "dark", "bare"}) {
        if ((!windowless || parser.isSet("export-paper")) && parser.isSet(qText(option))) {
            throw InputError("--" + option + " goes only with --export.");
        }
    }
    if (windowless) qputenv("QT_QPA_PLATFORM", "offscreen");
    if (lacksDisplay()) {
        throw NoResult(
            "There is no display to open a window on. --export and groundswell-cli need none.");
    }

    // An export needs no runtime folder, so Qt's complaint that there is none would only puzzle.
    if (windowless) {
        qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
            if (!message.startsWith("QStandardPaths")) std::cerr << message.toStdString() << '\n';
        });
    }

    int programOnly = 1;
    const QApplication application(programOnly, argv);
    QApplication::setApplicationVersion(GROUNDSWELL_VERSION);
    // Under another name, an export does not depend on what the user last chose in the window.
    nameApplication(windowless ? "export" : "groundswell");
    if (parser.isSet("help")) parser.showHelp();
    if (!windowless) return showWindow(parser.positionalArguments());
    if (parser.isSet("version")) {
        std::cout << "Groundswell " GROUNDSWELL_VERSION "\n";
    } else {
        runExport(parser);
    }
    return Done;
}

}  // namespace
}  // namespace groundswell

int main(int argc, char** argv) {
    groundswell::keepFreedMemory();
    groundswell::surviveFileSizeLimit();
    return groundswell::exitStatusOf([&] { return groundswell::run(argc, argv); });
}
