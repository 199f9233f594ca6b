#pragma once

#include <string_view>

#include "core/files/counts/interview.h"
#include "core/support/table.h"
#include "core/tracking/referral_record.h"

namespace groundswell {

/// A referral export, read as the record of a past spread.
struct CustomerList {
    std::size_t customers = 0;
    std::size_t referred = 0;
    WordOfMouth learnt;
    /// Headings, and then everyone who has brought someone, the best first: how many, and their own
    /// row.
    Table referrers;
    std::vector<std::string> notes;
};

/// Whether a column of this name says who brought someone.
bool namesReferrer(const std::string& heading);

/// Takes bytes and answers as `parseCounts` does, and throws likewise.
CustomerList parseCustomers(std::string_view bytes, const std::vector<std::size_t>& answers = {});

}  // namespace groundswell
