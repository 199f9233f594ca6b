#include <algorithm>
#include <random>

#include <fmt/format.h>

#include "core/import/reading/sheet.h"
#include "tests/core/import/import_outcome.h"
#include "tests/support/archives.h"
#include "tests/support/fixtures.h"
#include "tests/support/network_text.h"

namespace groundswell {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

// NOLINTBEGIN(bugprone-suspicious-missing-comma): a long file takes several literals

TEST(PlannersTables, TheSamplesGiveWhatTheirIndexSays) {
    // What is said of those that give no counts, or other counts.
    const std::map<std::string, std::string> told{
        {"header-only.csv", "header with no rows"},
        {"people-list.csv", "list of people with no links"},
        {"rounded-ids.csv", "a spreadsheet has rounded"},
        {"third-name.csv", "--layout lists"},
        {"two-spellings.csv", "two spellings of one person"}};
    const auto folder = sourcePath("tests/data/planners-files");
    const auto rows = splitSheet(contentsOf(folder / "index.tsv"), '\t');
    ASSERT_GT(rows.size(), 30);
    for (const SheetRow& row : std::span(rows).subspan(1)) {
        const std::string& name = row.cells[0];
        SCOPED_TRACE(name);
        const std::string bytes = contentsOf(folder / name);
        const std::string outcome = countsOf(bytes, {}, name);
        if (!told.contains(name)) {
            EXPECT_THAT(outcome, StartsWith(row.cells.at(2) + ' ' + row.cells.at(3) + ' '));
        } else {
            EXPECT_NE(row.cells[1], "counts");
            EXPECT_THAT(parseNumber(outcome.substr(0, 1)) ? notesOf(bytes) : outcome,
                        HasSubstr(told.at(name)));
        }
    }
    EXPECT_EQ(countsOf(contentsOf(folder / "third-name.csv"), {.layout = TableLayout::Lists}),
              "6 5 0");
}

/// Writes an export of customers, of whom every third came unreferred.
class Customers {
public:
    explicit Customers(int count) : m_count(count) {
        std::mt19937 random(count);
        std::vector<bool> linked(count);
        for (int person = 0; person < count; ++person) {
            // The earliest refer the most, so the newest rows refer to none of each other.
            m_referrers.push_back(person % 3 == 0 ? -1
                                                  : static_cast<int>(random() % (person / 2 + 1)));
            if (m_referrers.back() >= 0) linked[person] = linked[m_referrers.back()] = true;
        }
        const auto links = count - std::count(m_referrers.begin(), m_referrers.end(), -1);
        counts = std::to_string(count) + ' ' + std::to_string(links) + ' ' +
                 std::to_string(std::count(linked.begin(), linked.end(), false));
    }

    /// `fields` has a letter for each column. A capital is the referrer's, or else `nobody`.
    std::string table(const std::string& header, const std::string& fields,
                      const std::string& nobody, bool newestFirst) const {
        std::string text = header + '\n';
        for (int row = 0; row < m_count; ++row) {
            const int person = newestFirst ? m_count - 1 - row : row;
            for (const char field : fields) {
                const int referrer = m_referrers[person];
                text += field >= 'a'   ? valueOf(field, person)
                        : referrer < 0 ? nobody
                                       : valueOf(static_cast<char>(field - 'A' + 'a'), referrer);
                text += ',';
            }
            text.back() = '\n';
        }
        return text;
    }

    std::string counts;

private:
    static std::string word(int number) {
        std::string text = "B";
        do {
            text += std::array{"al", "er", "in", "ot", "us", "av", "em"}[number % 7];
        } while ((number /= 7) > 0);
        return text;
    }

    static std::string valueOf(char field, int person) {
        switch (field) {
            case 'f': return word(person / 4);
            case 'l': return word(person % 4) + "son";
            case 'n': return valueOf('f', person) + ' ' + valueOf('l', person);
            case 'e': return lowered(word(person)) + "@example.org";
            case 'u': return word(person) + "@Example.org";
            case 'i': return std::to_string(person + 1);
            case 'p': return std::to_string(person + 1) + ".0";
            case 'k': return std::to_string(700'000 + 37 * person);
            case 'm': return "+44 7700 " + std::to_string(900'000 + person);
            case 'c': return 'R' + std::to_string(9000 + person) + 'X';
            case 'd': return "2025-02-" + std::to_string(10 + person % 19);
            case 'a': return std::to_string(1 + person * 7 % 5);
            case 't': return std::array{"Ely", "Rye", "Hay"}[person % 3];
            case 's': return std::array{"Email", "Search", "Friend"}[person / 2 % 3];
            case 'y': return person % 4 == 0 ? "Yes" : "No";
            default: return {};
        }
    }

    int m_count;
    std::vector<int> m_referrers;
};

struct ExportKind {
    const char* header;
    const char* fields;
    const char* nobody = "";
};

constexpr auto exportKinds = std::to_array<ExportKind>({
    {"Name,Email,Referred By,Signup Date", "neNd"},
    {"Joined,Invited by,City,Email,Full name", "dEten", "N/A"},
    {"Email,Name,Referrer,Source,Orders", "enUsa", "none"},
    {"id,age,email,referrer_id,newsletter", "iaeIy", "0"},
    {"customer_id,sponsor_id", "iI", "-1"},
    {"id,name,parent_id", "inP"},
    {"Member No,Name,Introduced By,Points", "knKa", "NULL"},
    {"email,referral_code,referred_by", "ecC", "-"},
    {"Email,Own code,Referral code used,Home town,Work town", "ecCtt"},
    {"First Name,Last Name,Email,Who referred you?", "fleN", "Nobody"},
    {"Contact ID,Contact Name,Referred By ID,Referred By Name", "inIN"},
    {"userId,userName,invitedBy,createdAt", "cnCd", "null"},
    {"Vorname,Nachname,E-Mail,Geworben von", "fleN", "keine"},
    {"Kundennummer,Kunde,Werber,Ort", "inIt", "0"},
    {"Nom,Prénom,Courriel,Parrainé par", "lfeE"},
    {"Nombre,Correo electrónico,Referido por,Fecha", "neNd", "Ninguno"},
    {"氏名,メールアドレス,紹介者", "neN", "なし"},
    {"Όνομα,Ταχυδρομείο,Σύσταση", "neN"},
    {"Asiakas,Suosittelija,Päivä", "eEd"},
    {"Employee,Department,Reports To", "ntN"},
    {"Name,Email,Referral Source (Contact)", "neN", "(No value)"},
    {"Client,Recommended by,Visits", "nNa", "not specified"},
    {"Mobile,Name,Referrer mobile,City", "mnMt"},
    {"Distributor #,Distributor,Enroller #,PV", "inIa", "0"},
});

TEST(PlannersTables, FindsTheReferrerInARowForEachPerson) {
    for (const int count : {9, 200}) {
        const Customers customers(count);
        for (const ExportKind& kind : exportKinds) {
            for (const bool newestFirst : {false, true}) {
                const std::string text =
                    customers.table(kind.header, kind.fields, kind.nobody, newestFirst);
                EXPECT_EQ(countsOf(text), customers.counts) << text.substr(0, 600);
                EXPECT_EQ(countsOf(workbookOf({{"Sheet1", text}})), customers.counts)
                    << kind.header;
            }
        }
    }
}

TEST(PlannersTables, GapsAmongFriendsAreNotFilledWhereTheNameComesLast) {
    EXPECT_EQ(countsOf("Friend 2,Friend 1,Name\nCy,Bo,Ann\n,Di,Bo\n,Di,Cy\n,Ed,Di\n,Ann,Ed\n"),
              countsOf("Name,Friend 1,Friend 2\nAnn,Bo,Cy\nBo,Di,\nCy,Di,\nDi,Ed,\nEd,Ann,\n"));
}

TEST(PlannersTables, LooksFurtherWhereTheFirstRowsReferToNoneOfEachOther) {
    const Customers customers(6000);
    for (const ExportKind& kind : exportKinds) {
        EXPECT_EQ(countsOf(customers.table(kind.header, kind.fields, kind.nobody, true)),
                  customers.counts)
            << kind.header;
    }
}

TEST(PlannersTables, RefusesAListOfPeopleWithNoLinks) {
    for (const int count : {8, 300}) {
        for (const ExportKind& kind :
             std::to_array<ExportKind>({{"Name,Email", "ne"},
                                        {"Name,City", "nt"},
                                        {"Full name", "n"},
                                        {"Email", "e"},
                                        {"id,name,orders,age", "inaa"},
                                        {"First name,Last name,Joined", "fld"},
                                        {"Name,Email,Referred by", "nex"},
                                        {"Name,Email,Referred by", "nes"},
                                        {"Name,Email,Source,Target", "nest"},
                                        {"Email,Contact email,Billing name,Shipping name", "eenn"},
                                        {"Customer,Account manager,Town,Email", "nlte"},
                                        {"Person,Contact", "ne"},
                                        {"Nimi,Sähköposti,Kaupunki", "net"}})) {
            const std::string text = Customers(count).table(kind.header, kind.fields, "", false);
            EXPECT_THAT(countsOf(text), HasSubstr("list of people with no links"))
                << text.substr(0, 300);
        }
    }
    expectRefusals({{"Name,Email,Referred By\n", "header with no rows"},
                    {"Report\n\nfollowers;users\n;\n", "Line 3 is a header with no rows"},
                    {"Ann,ann@x.org\nBob,bob@x.org\nCy,cy@x.org\n", "list of people"}});
}

TEST(PlannersTables, MatchesAReferrerByAnyOfTheirNames) {
    const std::string text =
        "Name,Email,Code,Referred by\nAnn Lee,ann@x.org,A1,\nBob Ray,bob@x.org,B2,Ann Lee\n"
        "Cy Fox,cy@x.org,C3,ANN@x.org\nDi Orr,di@x.org,D4,bob  ray\nEd Poe,ed@x.org,,B2\n"
        "Flo Day,flo@x.org,F6,Cy Fox <cy@x.org>\n";
    EXPECT_EQ(countsOf(text), "6 5 0");
    EXPECT_THAT(notesOf(text), HasSubstr("was read as another name for"));
    EXPECT_THAT(
        parseNetwork(text).bestConnected,
        ElementsAre(NamedDegree{"Bob Ray", 3}, NamedDegree{"Ann Lee", 2}, NamedDegree{"Cy Fox", 2},
                    NamedDegree{"Di Orr", 1}, NamedDegree{"Ed Poe", 1}));

    const std::string withoutCodes =
        "Email,Code,Referred "
        "by\na@x.org,A1,\nb@x.org,,A1\nc@x.org,,A1\nd@x.org,D4,\ne@x.org,,D4\nf@x.org,,\n";
    EXPECT_EQ(countsOf(withoutCodes), "6 3 1");
    const std::string namesakes =
        "Name,Email,Referred by\nAnn,a@x.org,\nBob,b@x.org,Ann\nBob,r@x.org,Ann\nCy,c@x.org,Bob\n";
    EXPECT_EQ(countsOf(namesakes), "4 3 0");
    EXPECT_THAT(notesOf(namesakes), HasSubstr("Line 4 is a second person called \"Bob\""));
    EXPECT_EQ(bestConnectedOf("id,name,referrer_id\n1,Ann,\n2,Bob,1\n3,Cy,1\n"), "Ann");
}

// Every file here holds five people, of whom one referred two and another one.
TEST(PlannersTables, FindsTheEndsInARowForEachReferral) {
    expectCounts(
        "5 3 0",
        {"Date,Campaign,Advocate Name,Advocate Email,Friend Name,Friend Email,Reward\n"
         "2025-01-01,Spring,Ann,a@x.org,Bob,b@x.org,0\n2025-01-02,Spring,Ann,a@x.org,Cy,c@x.org,5\n"
         "2025-01-02,Fall,Di,d@x.org,Ed,e@x.org,0\n",
         "referral_id,status,referee_id,referrer_id,converted\n1,open,12,11,0\n2,paid,13,11,1\n3,"
         "open,15,14,0\n",
         "Order,New customer,Referred by\n#1001,Bob,Ann\n#1002,Cy,Ann\n#1003,Ed,Di\n",
         "Referrer First Name,Referrer Last Name,Friend First Name,Friend Last Name\n"
         "Ann,Lee,Bob,Lee\nAnn,Lee,Ann,Fox\nBob,Orr,Ed,Fox\n",
         "Datum;Werber;Geworbener;Prämie\n01.02.2025;Ann;Bob;5,00\n02.02.2025;Ann;Cy;0,00\n02.02."
         "2025;Di;Ed;5,00\n",
         "Inviter,Invitee\nAnn,Bob\nAnn,Cy\nDi,Ed\n"});
}

TEST(PlannersTables, DropsWhatMeansNobodyAndSaysHowToUndoIt) {
    for (const std::string word :
         {"N/A", "n/a", "NA", "NULL", "None", "unknown", "-", "—", "nan", "\\N"}) {
        const std::string text = fmt::format("from,to\nAnn,{0}\nBob,Ann\n{0},Cy\n", word);
        EXPECT_EQ(countsOf(text), "3 1 1") << word;
        EXPECT_THAT(notesOf(text), AllOf(HasSubstr(word), HasSubstr("--nobody \"\"")));
        EXPECT_EQ(countsOf(text, {.nobody = parseNobody("")}), "4 3 0");
    }
    EXPECT_EQ(countsOf("from,to\nNan,Na\nNa,Nil\n"), "3 2 0");
    EXPECT_EQ(countsOf("1 9\n2 1\n3 NA\n", {.nobody = parseNobody("9, x")}), "4 2 0");
    // 0 is someone where it has a row, or where the header names no referrer.
    EXPECT_EQ(countsOf("user,referrer\n0,-1\n1,0\n2,0\n3,-1\n"), "4 2 1");
    EXPECT_EQ(countsOf("parent_id,child_id\n0,1\n0,2\n1,3\n"), "4 3 0");
    EXPECT_EQ(countsOf("user,referrer\n1,0\n2,1\n", {.nobody = parseNobody("")}), "3 2 0");

    const std::string foreign =
        "Email,Referrer\na@x.org,ingen\nb@x.org,ingen\nc@x.org,ingen\nd@x.org,a@x.org\n";
    EXPECT_THAT(countsOf(foreign), HasSubstr("Read \"ingen\" as no one: --nobody ingen"));
    EXPECT_EQ(countsOf(foreign, {.nobody = parseNobody("Ingen")}), "4 1 2");
}

TEST(PlannersTables, AsksAboutAWordThatKeepsTurningUpAmongFullNames) {
    const std::string text =
        "Name,Email,Referrer\nAnn Lee,a@x.org,yok\nBob Ray,b@x.org,yok\nCy Fox,c@x.org,yok\n"
        "Di Orr,d@x.org,Ann Lee\n";
    EXPECT_THAT(countsOf(text), HasSubstr("--nobody yok"));
    EXPECT_EQ(countsOf("Name,Referrer\nAnn,Zoe\nBob,Zoe\nCy,Zoe\nDi,Ann\n"), "5 4 0");
}

TEST(PlannersTables, SkipsFootnotesButKeepsAPersonWithNoDetails) {
    const std::string table =
        "Name,Email,Referred by\nAnn Lee,a@x.org,\nBob Ray,b@x.org,Ann Lee\nCy Fox,c@x.org,Ann "
        "Lee\n";
    for (const char* foot : {"Total: 3 clients\n", "\nFor internal use\nPrinted on Monday\n"}) {
        EXPECT_EQ(countsOf(table + foot), "3 2 0");
        EXPECT_THAT(notesOf(table + foot), HasSubstr("skipped as a footnote"));
    }
    EXPECT_EQ(countsOf(table + "Di Orr\n"), "4 2 1");
}

TEST(PlannersTables, IdsThatDoNotCountFromOneMatchByNoChance) {
    std::string referred = "Číslo,Jméno,Doporučil\n";
    std::string born = "Číslo,Jméno,Narozen\n";
    for (int row = 0; row < 1000; ++row) {
        const std::string start = std::to_string(1001 + row) + ",p" + std::to_string(row) + ',';
        referred += start + (row == 0 ? "" : std::to_string(1001 + row / 3)) + '\n';
        born += start + std::to_string(1950 + row % 50) + '\n';
    }
    EXPECT_EQ(countsOf(referred), "1000 999 0");
    EXPECT_THAT(countsOf(born), HasSubstr("Choose the columns"));
}

TEST(PlannersTables, AWeightOfZeroIsNoLink) {
    const std::vector<std::string> files{
        "source,target,weight\na,b,1\nb,c,0\nc,d,2\n", "Gewicht;Von;Nach\n0,5;a;b\n0,0;b;c\n;c;d\n",
        "Person A,Person B,Friends?\na,b,Yes\nb,c,No\nc,d,Yes\n", "1 2 1\n2 3 0\n3 4 1\n"};
    expectCounts("4 2 0", files);
    for (const std::string& file : files) {
        EXPECT_THAT(notesOf(file), HasSubstr("--keep-zeros"));
        EXPECT_EQ(countsOf(file, {.keepZeros = true}), "4 3 0");
    }
    expectCounts("4 3 0", {"from,to,time\na,b,1\nb,c,0\nc,d,1\n", "1 2 0\n2 3 0\n3 4 20\n",
                           "from,to,reward\na,b,1\nb,c,0\nc,d,1\n"});
    EXPECT_EQ(countsOf("ego,alter,likes\n1,2,1\n1,3,0\n1,4,0\n2,3,1\n2,4,0\n3,4,0\n"), "4 2 1");
    EXPECT_THAT(countsOf("from,to,weight\na,b,0\nb,c,0\n"), HasSubstr("--keep-zeros"));
}

// Every file here holds Ann, who knows Bob, Cy and Di; Bob, who knows Cy; and Ed, who knows Di.
TEST(PlannersTables, ReadsSurveysAndLists) {
    expectCounts(
        "5 5 0",
        {"Name,Friend 1,Friend 2,Friend 3\nAnn,Bob,Cy,Di\nBob,Cy\nEd,Di,N/A,\n",
         "Timestamp,Your name,Age,1st choice,2nd choice,3rd choice\n1/2/2025 "
         "9:00,Ann,31,Bob,Cy,Di\n"
         "1/2/2025 9:05,Bob,40,Cy,Ann,\n1/2/2025 9:07,Ed,22,Di,,\n1/3/2025 9:07,Di,25,,,\n",
         "RespID,Nom1,Nom2,Nom3\n1,2,3,4\n2,3,1,NA\n3,1,NA,NA\n4,5,NA,NA\n5,4,NA,NA\n",
         "id,friend1,friend2,friend3\n1,2,3,4\n2,3,,\n5,4,,\n",
         "Name,Friend 1,Friend 2\nAnn,Bob,Cy\nBob,Cy,Ann\nDi,Ann,Ed\n",
         "Nimi;Ystävä 1;Ystävä 2\nAnn;Bob;Cy\nBob;Cy;Ann\nCy;Ann;\nDi;Ann;Ed\n",
         "Name,Who do you ask for advice?,Who do you eat lunch "
         "with?\nAnn,Bob,Cy\nBob,Cy,Ann\nCy,Ann,\nDi,Ann,Ed\nEd,,Di\n",
         "Start Date,Q1,Q2_1,Q2_2\nStart Date,Your name,Friend 1,Friend "
         "2\n2025-01-01,Ann,Bob,Cy\n2025-01-01,Bob,Cy,Ann\n2025-01-02,Di,Ann,Ed\n",
         "Name,Friends\nAnn,Bob;Cy;Di\nBob,Cy;Ann\nEd,Di\n",
         "Name,Friends\nAnn,Bob;Cy\nBob,Cy;Ann\nDi,Ann;Ed\n",
         "Name,Knows\nAnn,\"Bob, Cy, Di\"\nBob,Cy\nEd,Di\n",
         "Name;Freunde\nAnn;Bob, Cy, Di\nBob;Cy\nEd;Di\n",
         "Name,Contacts\nAnn,\"Bob\nCy\nDi\"\nBob,Cy\nEd,Di\n",
         "user,friends\n1,\"2,3,4\"\n2,3\n5,4\n",
         "user,friends\n1,2 3 4\n2,3 1\n3,1\n4,5\n5,4\n",
         "user,follows\nann,\"['bob', 'cy', 'di']\"\nbob,['cy']\ned,['di']\ncy,[]\n",
         "Source\tTarget\nAnn\tBob | Cy | Di\nBob\tCy\nEd\tDi\n",
         "Person,Contact\nAnn,Bob\n,Cy\n,Di\nBob,Cy\nEd,Di\n",
         "Ann,Bob\n,Cy\n,Di\nBob,Cy\nEd,Di\n",
         ",Ann,Bob,Cy,Di,Ed\nAnn,-,Y,Y,Y,N\nBob,N,-,Y,N,N\nCy,N,N,-,N,N\nDi,N,N,N,-,Y\nEd,N,N,N,N,-"
         "\n",
         "Wer;Ann;Bob;Cy;Di;Ed\nAnn;nein;ja;ja;ja;nein\nBob;nein;nein;ja;nein;nein\nCy;nein;nein;"
         "nein;nein;nein\nDi;nein;nein;nein;nein;ja\nEd;nein;nein;nein;nein;nein\n",
         "Time,You,Know? [Ann],Know? [Bob],Know? [Cy],Know? [Di],Know? "
         "[Ed]\n09:00,Ann,,Yes,Yes,Yes,No\n09:01,Bob,No,,Yes,No,No\n09:02,Cy,No,No,,No,No\n09:03,"
         "Di,No,No,No,,Yes\n09:04,Ed,No,No,No,No,\n",
         "20 1 2\n20 1 3\n40 1 4\n60 2 3\n60 5 4\n",
         "09:00,Ann,Bob\n09:00,Ann,Cy\n09:10,Ann,Di\n09:20,Bob,Cy\n09:20,Ed,Di\n"});
    EXPECT_EQ(countsOf("p,q,r,s\nAnn,x,Bob,Cy\nDi,x,Ann,\n", {.columns = {"p", "r", "s"}}),
              "4 3 0");
    EXPECT_EQ(countsOf("from,to\nAnn,Bob+Cy\n", {.split = "+"}), "3 2 0");
    EXPECT_EQ(countsOf("from,to\nAnn,Bob|Cy\nBob,Cy\n", {.split = ""}), "4 2 0");
    EXPECT_EQ(countsOf("from,to\n\"Lee, Ann\",\"Ray, Bob\"\n\"Ray, Bob\",\"Fox, Cy\"\n"), "3 2 0");
    EXPECT_EQ(countsOf("Person,Contact\nAnn,Bob\n,Cy\n,Di\n", {.fillDown = false}), "4 1 2");
}

TEST(PlannersTables, ReadsCountsOfContacts) {
    expectCounts(
        "4 610 1",
        {"account,followers\nann,1200\nbob,15\ncy,5\ndi,0\n",
         "Posts,Handle,Following,Follower "
         "count,Verified\n9,@ann,3,\"1,200\",Yes\n1,@bob,4,15,No\n9,@cy,1,5,No\n4,@di,1,0,No\n",
         "Name,Email,Number of "
         "connections\nAnn,a@x.org,1.2K\nBob,b@x.org,15\nEd,e@x.org,n/"
         "a\nCy,c@x.org,5\nDi,d@x.org,0\n",
         "Rank,Creator,Followers,Likes\n1,ann,\"1,200\",200\n2,bob,15,7\n3,cy,5,9\n4,di,0,9\n",
         "Channel name;Audience size\nann;1 200\nbob;15\ncy;5\ndi;0\n",
         "Referrals made,Members\n0,1\n5,1\n15,1\n1200,1\n",
         "user_id,friends\n5,1200\n15,15\n7,5\n8,0\n",
         "Konto;Follower\nann;1.200\nbob;15\ncy;5\ndi;0\n", "subscribers\n1200\n15\n5\n0\n",
         "Number of friends,Number of people\n0,1\n5,1\n15,1\n1200,1\n",
         "Customers,Connections\n1,0\n1,5\n1,15\n1,1200\n",
         "Contacts per person,Respondents,%\n0,1,25\n5,1,25\n15,1,25\n1200,1,25\n",
         "seguidores;cuentas\n0;1\n5;1\n15;1\n1200;1\n"});
    EXPECT_EQ(bestConnectedOf("id,username,followers\n1,ann,3\n2,bob,8\n"), "bob");
    EXPECT_EQ(countsOf("user,friend\n1,2\n2,3\n3,1\n"), "3 3 0");
    EXPECT_EQ(countsOf("user,followers\n1,2\n1,3\n2,3\n"), "3 3 0");
    EXPECT_EQ(countsOf("ann,3\nbob,5\n", {.layout = TableLayout::Counts}), "2 4 0");
    EXPECT_EQ(
        countsOf("who,p,q\nann,3,1\nbob,5,1\n", {.columns = {"q"}, .layout = TableLayout::Counts}),
        "2 1 0");
}

TEST(PlannersTables, AsksWhereTheEvidenceIsWeak) {
    expectRefusals(
        {{"tili,seuraajat\nann,12\nbob,340\ncy,5\n", "--layout counts --columns tili,seuraajat"},
         {"ann,12\nbob,340\ncy,5\n", "--layout counts"},
         {"seuraajat,tilit\n1,420\n2,310\n3,150\n5,2\n", "--layout degrees"},
         {"nro,nimi,suosittelija\n1,Ann,\n2,Bob,1\n3,Cy,1\n4,Di,3\n", "--columns nro,suosittelija"},
         {"id,friend1,friend2\n1,2,3\n2,3,4\n3,1,4\n4,1,2\n", "--columns id,friend1,friend2"},
         {"Referrer,Customer\nAnn,Bob\n,Cy\n,Di\nBob,Ed\n", "--fill-down yes"},
         {"31221 1400 1401\n31222 1400 1402\n31240 1401 1402\n31247 1402 1403\n", "--columns 2,3"},
         {"Ann Lee\nBob Ray\nCy Fox\nDi Orr\nEd Poe\n", "--columns 1,2"}});
}

TEST(PlannersTables, NamesRoundedIdsAndDoubleSpellings) {
    EXPECT_THAT(countsOf("from;to\n1,29403E+18;1,39403E+18\n"),
                HasSubstr("\"1,29403E+18\" is an id that a spreadsheet has rounded"));
    EXPECT_THAT(notesOf("from,to\n11,12\n12,13\n13,1.29403E+18\n"), HasSubstr("has rounded"));
    EXPECT_EQ(notesOf("1.000000000000000000e+00 2.000000000000000000e+00\n"), "");
    for (const char* text :
         {"from,to\nann,@bob\nbob,@cy\n", "from,to\nAnn <a@x.org>,b@x.org\nb@x.org,a@x.org\n",
          "from,to\nAnn <a@x.org>,Bob\nBob,Ann\n"}) {
        EXPECT_THAT(notesOf(text), HasSubstr("two spellings of one person")) << text;
    }
}

// NOLINTEND(bugprone-suspicious-missing-comma)

}  // namespace
}  // namespace groundswell
