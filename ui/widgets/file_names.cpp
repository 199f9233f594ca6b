#include "ui/widgets/file_names.h"

namespace groundswell {

#ifdef Q_OS_WIN

QString pathText(const std::filesystem::path& path) {
    return QString::fromStdWString(path.generic_wstring());
}

std::filesystem::path nativePath(const QString& text) {
    return text.toStdWString();
}

QString pathText(const QUrl& address) {
    return address.toLocalFile();
}

#else

namespace {

constexpr char16_t strayByteBase = 0xdc00;

}  // namespace

QString pathText(const std::filesystem::path& path) {
    QString text;
    for (std::string_view rest = path.native(); !rest.empty();) {
        const auto lead = static_cast<unsigned char>(rest.front());
        const std::size_t length = lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
        const std::string letter(rest.substr(0, length));
        const QString decoded = QString::fromStdString(letter);
        const bool valid = decoded.toStdString() == letter;
        text += valid ? decoded : QString(QChar(strayByteBase + lead));
        rest.remove_prefix(valid ? letter.size() : 1);
    }
    return text;
}

std::filesystem::path nativePath(const QString& text) {
    std::string bytes;
    for (qsizetype at = 0; at < text.size(); ++at) {
        if (text[at].isLowSurrogate()) {
            bytes += static_cast<char>(text[at].unicode() - strayByteBase);
        } else {
            const qsizetype units = text[at].isHighSurrogate() ? 2 : 1;
            bytes += text.mid(at, units).toStdString();
            at += units - 1;
        }
    }
    return bytes;
}

QString pathText(const QUrl& address) {
    if (!address.isLocalFile()) return {};
    const QByteArray encoded = address.path(QUrl::FullyEncoded).toLatin1();
    return pathText(std::filesystem::path(QByteArray::fromPercentEncoding(encoded).toStdString()));
}

#endif

}  // namespace groundswell
