#pragma once

#include <QString>
#include <QUrl>
#include <filesystem>

// On Unix a file's name is any bytes, while Qt's own conversions keep only those that are UTF-8.
// These keep the others too, each as a lone surrogate, so a name comes back as it went in.

namespace groundswell {

QString pathText(const std::filesystem::path& path);
std::filesystem::path nativePath(const QString& text);

/// The file that a dropped address names, as `pathText` gives it. Empty if it is not a local file.
QString pathText(const QUrl& address);

}  // namespace groundswell
