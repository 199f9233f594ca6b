#include "core/import/reading/zip_archive.h"

#include <algorithm>

#include <zip.h>

#include "core/support/encoding.h"
#include "core/support/input_error.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

[[noreturn]] void refuseZip(int code) {
    switch (code) {
        case ZIP_ER_MEMORY: throw InputError("The zip file declares more than fits in memory.");
        case ZIP_ER_NOPASSWD:
        case ZIP_ER_ENCRNOTSUPP:
            throw InputError("The zip file is protected by a password. Unpack it first.");
        case ZIP_ER_COMPNOTSUPP:
            throw InputError("The zip file is packed by an unusual method. Unpack it first.");
        default: throw InputError("The zip file or workbook is damaged or cut short.");
    }
}

/// Takes the source over. `bytes` are what it reads, if they are in memory.
std::shared_ptr<zip> openZip(zip_source_t* source, const std::shared_ptr<std::string>& bytes) {
    zip_error_t error;
    zip_error_init(&error);
    zip* handle = source ? zip_open_from_source(source, ZIP_RDONLY, &error) : nullptr;
    const int code = zip_error_code_zip(&error);
    zip_error_fini(&error);
    if (!handle) {
        zip_source_free(source);
        refuseZip(code);
    }
    return {handle, [bytes](zip* open) { zip_discard(open); }};
}

class MemberBytes : public ByteSource {
public:
    MemberBytes(std::shared_ptr<zip> archive, std::size_t member, std::uint64_t archiveSize)
        : m_archive(std::move(archive)),
          m_file(zip_fopen_index(m_archive.get(), member, 0), zip_fclose) {
        if (!m_file || zip_stat_index(m_archive.get(), member, 0, &m_declared) != 0) {
            refuseZip(zip_error_code_zip(zip_get_error(m_archive.get())));
        }
        m_declared.comp_size = std::min<std::uint64_t>(m_declared.comp_size, archiveSize);
    }

    std::string_view nextBlock() override {
        std::size_t length = 0;
        // The checksum is tested only by the read that finds the end.
        for (zip_int64_t got = 1; got > 0 && length < blockSize; length += got) {
            got = zip_fread(m_file.get(), &m_block[length], blockSize - length);
            if (got < 0) refuseZip(zip_error_code_zip(zip_file_get_error(m_file.get())));
        }
        checkSwelling(m_declared.comp_size, m_read += length);
        return {m_block.data(), length};
    }

    double shareRead() const override { return shareOfSize(m_read, m_declared.size); }

private:
    std::shared_ptr<zip> m_archive;
    std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> m_file;
    zip_stat_t m_declared{};
    std::string m_block = std::string(blockSize, '\0');
    std::uint64_t m_read = 0;
};

}  // namespace

bool beginsZip(std::string_view bytes) {
    return bytes.starts_with("PK\x03\x04") || bytes.starts_with("PK\x05\x06");
}

ZipArchive::ZipArchive(std::shared_ptr<zip> handle, std::uint64_t size)
    : m_handle(std::move(handle)), m_size(size) {
    const zip_int64_t count = zip_get_num_entries(m_handle.get(), 0);
    for (zip_int64_t member = 0; member < count; ++member) {
        const char* name = zip_get_name(m_handle.get(), member, ZIP_FL_ENC_GUESS);
        std::string& path = m_names.emplace_back(decodeText(name ? name : ""));
        std::replace(path.begin(), path.end(), '\\', '/');
    }
}

ZipArchive ZipArchive::ofFile(const std::filesystem::path& path) {
    std::error_code unknown;
    return {openZip(zip_source_file_create(path.string().c_str(), 0, -1, nullptr), nullptr),
            std::filesystem::file_size(path, unknown)};
}

ZipArchive ZipArchive::ofBytes(std::string bytes) {
    const auto kept = std::make_shared<std::string>(std::move(bytes));
    return {openZip(zip_source_buffer_create(kept->data(), kept->size(), 0, nullptr), kept),
            kept->size()};
}

std::optional<std::size_t> ZipArchive::find(std::string_view name) const {
    const std::string wanted = lowered(name);
    for (std::size_t member = 0; member < m_names.size(); ++member) {
        if (m_names[member].size() == wanted.size() && lowered(m_names[member]) == wanted) {
            return member;
        }
    }
    return {};
}

std::unique_ptr<ByteSource> ZipArchive::open(std::size_t member) const {
    return std::make_unique<MemberBytes>(m_handle, member, m_size);
}

}  // namespace groundswell
