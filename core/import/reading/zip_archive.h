#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/import/reading/byte_source.h"

struct zip;

namespace groundswell {

bool beginsZip(std::string_view bytes);

/// A zip file, whose members are unzipped as they are read. Everything here throws InputError.
class ZipArchive {
public:
    static ZipArchive ofFile(const std::filesystem::path& path);
    static ZipArchive ofBytes(std::string bytes);

    /// The members' paths, in UTF-8. A folder's ends in a slash.
    const std::vector<std::string>& names() const { return m_names; }
    /// Letter case is ignored, as it is inside a workbook.
    std::optional<std::size_t> find(std::string_view name) const;
    /// The source keeps the archive open.
    std::unique_ptr<ByteSource> open(std::size_t member) const;
    std::uint64_t size() const { return m_size; }

private:
    ZipArchive(std::shared_ptr<zip> handle, std::uint64_t size);

    std::shared_ptr<zip> m_handle;
    std::uint64_t m_size;
    std::vector<std::string> m_names;
};

}  // namespace groundswell
