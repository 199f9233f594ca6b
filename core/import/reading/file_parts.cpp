#include "core/import/reading/file_parts.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/import/reading/workbook.h"
#include "core/support/cancellation.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

void addSheets(FileParts& file, ZipArchive archive, const std::string& prefix,
               const std::stop_token& stop) {
    const auto workbook = std::make_shared<const Workbook>(std::move(archive), stop);
    for (const Workbook::Sheet& sheet : workbook->sheets()) {
        file.parts.push_back(
            {prefix + sheet.name, sheet.hidden, [workbook, sheet](const ImportOptions& options) {
                 return TextStream(
                     workbook->open(sheet, options.choices.bareSheet.value_or(false), options.stop),
                     options, true);
             }});
    }
}

/// Folders, and what macOS, Windows and office programs leave lying about.
bool isClutter(const std::string& path) {
    const std::string name = lowered(path.substr(path.rfind('/') + 1));
    return name.empty() || name.starts_with('.') || name.starts_with("~$") || name == "thumbs.db" ||
           path.starts_with("__MACOSX/");
}

void refuseOtherDocuments(const ZipArchive& archive) {
    if (archive.find("[Content_Types].xml") || archive.find("Index/Document.iwa") ||
        (archive.find("mimetype") && archive.find("content.xml"))) {
        throw InputError(
            "The file is a workbook or a document of a kind other than .xlsx. Open it in its "
            "program and save it as CSV or .xlsx.");
    }
}

std::string wholeMember(const ZipArchive& archive, std::size_t member,
                        const std::stop_token& stop) {
    const auto source = archive.open(member);
    std::string bytes;
    for (bool more = true; more;) {
        throwIfCancelled(stop);
        const std::string_view block = source->nextBlock();
        bytes += block;
        more = block.size() == blockSize;
    }
    return bytes;
}

FileParts partsOfArchive(const ZipArchive& archive, const std::stop_token& stop) {
    constexpr std::size_t mostWorkbooks = 10;  // Each is held in memory.
    if (Workbook::isOne(archive)) {
        FileParts file{FileParts::Kind::Workbook};
        addSheets(file, archive, {}, stop);
        return file;
    }
    refuseOtherDocuments(archive);
    FileParts file{FileParts::Kind::Zip};
    const auto shared = std::make_shared<const ZipArchive>(archive);
    std::size_t workbooks = 0;
    for (std::size_t member = 0; member < archive.names().size(); ++member) {
        const std::string& name = archive.names()[member];
        if (isClutter(name)) continue;
        if (!lowered(name).ends_with(".xlsx")) {
            file.parts.push_back({name, false, [shared, member](const ImportOptions& options) {
                                      return TextStream(shared->open(member), options);
                                  }});
        } else if (++workbooks <= mostWorkbooks) {
            addSheets(file, ZipArchive::ofBytes(wholeMember(archive, member, stop)), name + '/',
                      stop);
        } else {
            throw InputError("The zip file holds more than 10 workbooks. Unpack it first.");
        }
    }
    if (file.parts.empty()) throw InputError("The zip file is empty.");
    return file;
}

}  // namespace

std::vector<std::string> FileParts::names() const {
    std::vector<std::string> result(parts.size());
    std::transform(parts.begin(), parts.end(), result.begin(),
                   [](const FilePart& part) { return part.name; });
    return result;
}

std::size_t FileParts::chosen(const std::string& wanted) const {
    const auto part = findPart(names(), wanted);
    if (!part) {
        askForPart(kind == Kind::Workbook
                       ? fmt::format("The workbook has no sheet {}.", inQuotes(wanted))
                       : fmt::format("The zip file holds no {}.", inQuotes(wanted)),
                   names());
    }
    return *part;
}

FileParts partsOfFile(const std::filesystem::path& path, const std::stop_token& stop) {
    // Looking into a pipe would use up its start.
    std::error_code unknown;
    if (std::filesystem::is_regular_file(path, unknown) &&
        beginsZip(fileBytes(path)->nextBlock())) {
        return partsOfArchive(ZipArchive::ofFile(path), stop);
    }
    const auto open = [path](const ImportOptions& options) {
        return TextStream(fileBytes(path), options);
    };
    return {.parts = {{path.filename().string(), false, open}}};
}

FileParts partsOfBytes(std::string_view bytes, const std::string& name,
                       const std::stop_token& stop) {
    if (beginsZip(bytes)) return partsOfArchive(ZipArchive::ofBytes(std::string(bytes)), stop);
    const auto open = [bytes](const ImportOptions& options) {
        return TextStream(memoryBytes(bytes), options);
    };
    return {.parts = {{name, false, open}}};
}

}  // namespace groundswell
