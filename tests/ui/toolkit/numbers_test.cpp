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

TEST(Numbers, ReadBackInEveryLocale) {
    const std::vector<Unit> units{{},
                                  {Notation::Money, "$"},
                                  {Notation::Money, "kr."},
                                  {Notation::Percent},
                                  {Notation::Days},
                                  {Notation::Times}};
    // One locale for each way of writing numbers.
    QMap<QString, QLocale> ways;
    for (const QLocale& each :
         QLocale::matchingLocales(QLocale::AnyLanguage, QLocale::AnyScript, QLocale::AnyCountry)) {
        ways.insert(each.toString(-1234567.5, 'f') + each.toString(1234) + each.toString(1e-9) +
                        each.toCurrencyString(1, "¤"),
                    each);
    }
    EXPECT_GT(ways.size(), 30);
    for (const QLocale& locale : ways) {
        QLocale::setDefault(locale);
        for (const Unit& unit : units) {
            for (const double value : {0.0, 2e-9, 0.004, 0.25, 1.5, -7.0, 125.0, 1125.0, 20'000.0,
                                       1'125'000.0, 31'125'000.0, 1'125'000'000.0, 3e18}) {
                EXPECT_EQ(unit.parse(unit.text(value, 12)), value)
                    << locale.name() << ": " << unit.text(value, 12);
            }
        }
    }
    QLocale::setDefault({QLocale::English, QLocale::UnitedStates});
}

TEST(Numbers, KeepTheirSizeWhenADigitIsEdited) {
    QLocale::setDefault({QLocale::Spanish, QLocale::Spain});
    EXPECT_EQ(formatNumber(1'125'000), "1.125.000");
    EXPECT_EQ(Unit{}.parse("2125.000"), 2'125'000);
    for (const char* doubtful : {"20.0000", "00.000", "1.125.00"}) {
        EXPECT_FALSE(Unit{}.parse(doubtful)) << doubtful;
    }
    QLocale::setDefault({QLocale::English, QLocale::UnitedStates});
    EXPECT_EQ(Unit{}.parse("1120,000"), 1'120'000);
    EXPECT_EQ(Unit{}.parse("١٢٥"), 125);
}

TEST(Numbers, TakeLengthsInEverydayWords) {
    QLocale::setDefault({QLocale::English, QLocale::UnitedStates});
    const Unit days{Notation::Days};
    EXPECT_EQ(days.parse("3 months"), 91);
    EXPECT_EQ(days.parse("1 Month"), 30);
    EXPECT_EQ(days.parse("1.5 weeks"), 10.5);
    EXPECT_EQ(days.parse("1 year"), 365);
    EXPECT_EQ(days.parse("36h"), 1.5);
    for (const char* doubtful : {"months", "3 moons", "3m"}) EXPECT_FALSE(days.parse(doubtful));
}

}  // namespace
}  // namespace groundswell
