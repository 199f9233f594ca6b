#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "core/import/reading/text_stream.h"

namespace groundswell {

/// One text in a file.
struct FilePart {
    std::string name;
    bool hidden = false;  ///< It is read only if the user asks for it.
    /// The options must outlive the stream.
    std::function<TextStream(const ImportOptions&)> open;
};

/// What a file holds: a workbook's sheets, a zip's files, or else the file itself.
struct FileParts {
    enum class Kind { Plain, Workbook, Zip };

    Kind kind = Kind::Plain;
    std::vector<FilePart> parts;  ///< At least one.

    std::vector<std::string> names() const;
    /// The part that the user means. Throws an ImportQuestion if there is none such.
    std::size_t chosen(const std::string& wanted) const;
};

// These throw InputError or Cancelled.
FileParts partsOfFile(const std::filesystem::path& path, const std::stop_token& stop);
/// The bytes must outlive the parts.
FileParts partsOfBytes(std::string_view bytes, const std::string& name,
                       const std::stop_token& stop);

}  // namespace groundswell
