#include "ui/document/examples.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <algorithm>

#include "core/files/scenario_file.h"
#include "core/support/text_file.h"

namespace groundswell {
namespace {

QByteArray exampleBytes(const QString& fileName) {
    QFile file(":/examples/" + fileName);
    return file.open(QFile::ReadOnly) ? file.readAll() : QByteArray();
}

QJsonObject exampleJson(const QString& fileName) {
    return QJsonDocument::fromJson(exampleBytes(fileName)).object();
}

}  // namespace

std::vector<Example> examples() {
    std::vector<Example> all;
    for (const QString& name : QDir(":/examples").entryList({"*.groundswell"})) {
        const QJsonObject json = exampleJson(name);
        all.push_back({name, json.value("name").toString(), json.value("notes").toString()});
    }
    const auto rank = [](const Example& each) {
        return std::tuple(each.isFromPaper(), each.fileName != "product-launch.groundswell",
                          each.title);
    };
    std::sort(all.begin(), all.end(),
              [&](const Example& left, const Example& right) { return rank(left) < rank(right); });
    return all;
}

Project loadExample(const Example& example) {
    const QJsonValue section = exampleJson(example.fileName).value("network");
    const QString network = section["path"].toString();
    if (network.isEmpty()) {
        return parseProject(exampleBytes(example.fileName).toStdString()).project;
    }

    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) +
                      "/examples");
    folder.mkpath(".");
    for (const QString& name : {network, section["people"]["path"].toString(), example.fileName}) {
        if (name.isEmpty()) continue;
        writeFile(folder.filePath(name).toStdString(), exampleBytes(name).toStdString());
    }
    return openProject(folder.filePath(example.fileName).toStdString()).project;
}

Scenario newScenario() {
    Scenario scenario = loadExample(examples().front()).scenario;
    dropExampleWords(scenario);
    return scenario;
}

void dropExampleWords(Scenario& scenario) {
    for (const Example& example : examples()) {
        if (scenario.notes != example.notes.toStdString()) continue;
        scenario.notes.clear();
        if (scenario.name == example.title.toStdString()) scenario.name.clear();
    }
}

}  // namespace groundswell
