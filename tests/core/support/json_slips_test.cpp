#include <gmock/gmock.h>

#include "core/files/scenario_file.h"
#include "tests/support/fixtures.h"

namespace groundswell {
namespace {

TEST(BrokenJson, IsRefusedWithTheSlipThatBrokeIt) {
    for (const auto& each : std::initializer_list<std::pair<const char*, const char*>>{
             {"{“format”: 1}", "curly quotes"},
             {R"({"name": „Sommer“})", "curly quotes"},
             {"{\"name\": \"Summer”,\n\"format\": 1}", "curly quotes"},
             {R"({"budget": 0,5, "format": 1})", "a number has a comma"},
             {R"({"budget": 20,000})", "a number has a comma"},
             {R"({"budget": 2.000.000})", "separators"},
             {R"({"budget": 20 000})", "separators"},
             {R"({"budget": .5})", "begins with a point"},
             {R"({"initial_reach": 5%})", "per cent"},
             {R"({"path": "C:\Users\mara.csv"})", "single backslash"},
             {R"({"path": "C:\users\mara.csv"})", "single backslash"},
             {R"({"exponent": −2})", "minus sign"},
             {"{\"format\":\u00a01}", "non-breaking space"},
             {"{'format': 1}", "single quotes"},
             {R"({"format": 1,})", "closing bracket"},
             {R"({"header": True})", "small letters"},
             {"{\"format\": 1\n \"budget\": 2}", "comma is missing"},
             {R"({format: 1})", "double quotes"},
             {R"({"name": "“Quoted”", "format" 1})", "unexpected number"}}) {
        EXPECT_THAT(refusalOf([&] { parseProject(each.first); }), testing::HasSubstr(each.second))
            << each.first;
    }
}

}  // namespace
}  // namespace groundswell
