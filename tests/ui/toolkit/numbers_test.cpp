#include "ui/numbers/numbers.h"

#include <QLocale>

#include <gmock/gmock.h>

#include "tests/ui/window_fixture.h"

namespace groundswell {
namespace {

TEST(Numbers, FollowTheLocaleAndNeverGuessASize) {
    const Unit money{Notation::Money, "$"};
    QLocale::setDefault({QLocale::English, QLocale::UnitedStates});
    EXPECT_EQ(money.text(45'000), "$45,000");
    EXPECT_EQ(money.text(3.5), "$3.50");
    EXPECT_EQ(money.parse("$1,200.50"), 1200.5);
    EXPECT_EQ(money.parse("1.5M"), 1.5e6);
    EXPECT_EQ(Unit{Notation::Days}.parse("6 weeks"), 42);
    EXPECT_EQ(Unit{Notation::Percent}.parse("7"), 0.07);
    for (const char* doubtful : {"1,5", "0,125", "1,20,0", "12%", "", "1e999", "nan"}) {
        EXPECT_FALSE(money.parse(doubtful)) << doubtful;
    }

    QLocale::setDefault({QLocale::German, QLocale::Germany});
    EXPECT_EQ(money.text(45'000), "45.000\u00a0$");
    EXPECT_EQ(money.parse(money.text(1'234'567)), 1'234'567);
    EXPECT_EQ(Unit{}.parse("1,5"), 1.5);
    EXPECT_EQ(Unit{}.parse("0.125"), 0.125);
    EXPECT_EQ(Unit{}.parse("1.250"), 1250);
}

}  // namespace
}  // namespace groundswell
