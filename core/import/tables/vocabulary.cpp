#include "core/import/tables/vocabulary.h"

#include <array>
#include <unordered_map>

#include "core/import/reading/text_stream.h"
#include "core/support/text.h"

namespace groundswell {
namespace {

struct WordList {
    std::uint32_t meanings;
    std::string_view words;
};

constexpr auto wordLists = std::to_array<WordList>({
    {Someone,
     "person user customer client member subscriber account employee student pupil respondent "
     "participant patient donor node vertex actor author character player individual influencer "
     "resp distributor guest attendee shopper buyer volunteer supporter "
     "creator profile staff ego child protein gene airport page paper item entity interactor kunde "
     "kundin mitglied nutzer benutzer mitarbeiter teilnehmer konto personne utilisateur membre "
     "compte cliente usuario persona miembro socio cuenta pessoa membro utente klant lid gebruiker "
     "klient uzytkownik kund клиент пользователь участник"},
    {Someone | Several,
     "people personen kunden mitglieder konten persone utenti clienti klanten mensen"},
    {Bringer,
     "referrer referer referor referring inviter inviting sponsor upline recruiter advocate "
     "enroller sharer ambassador introducer recommender nominator affiliate werber werberin "
     "empfehler "
     "empfehlungsgeber parrain marraine prescripteur referidor referente patrocinador padrino "
     "indicador padrinho segnalatore presentatore verwijzer aanbrenger polecajacy varvare реферер "
     "пригласил пригласившии"},
    {Brought,
     "referred refered reffered referee invited invitee recruited recruit introduced recommended "
     "nominated nominee sponsored brought downline mentee new geworben geworbener geworbene "
     "neukunde empfohlen eingeladen filleul parraine recommande invite referido recomendado "
     "invitado indicado convidado invitato presentato segnalato consigliato doorverwezen "
     "uitgenodigd aangebracht aanbevolen polecony zaproszony varvad inbjuden приглашен"},
    {Bringer | Superior, "manager supervisor boss reportsto vorgesetzter"},
    {By, "by von durch par por da door av przez used applied кем"},
    {Acquaintance,
     "knows mentor mentioned colleague coworker nomination choice partner peer buddy follows kennt "
     "kollege collegue colega"},
    {Acquaintance | Countable,
     "friend contact connection follower neighbor neighbour freund freundin kontakt ami amie amigo "
     "amiga contacto contato amico vriend seguidor abonne volger друг"},
    {Acquaintance | Countable | Several,
     "freunde kontakte abonnenten seguidores amici contatti vrienden contacten znajomi друзья "
     "подписчики"},
    {Countable, "subscriber fan tie link suscriptores"},
    {Countable | Several, "subs audience fanbase acquaintances networksize circlesize"},
    {Referral, "referral referal refer ref invite invitation empfehlung parrainage indicacao"},
    {Who, "who whom wer wen wem qui quien quienes quem chi wie kto кто"},
    {Degree, "degree deg grad degre grado grau"},
    {Tally,
     "count cnt number num n nk freq frequency many total anzahl haufigkeit effectif nombre "
     "frecuencia numero cantidad quantidade aantal vertices"},
    {PersonsName,
     "name fullname username handle nickname screenname login label nom nombre nome naam namn navn "
     "nimi nazwa benutzername имя фио"},
    {Given, "first given"},
    {Given | PersonsName, "forename fname vorname prenom voornaam imie fornamn"},
    {Family, "last family"},
    {Family | PersonsName,
     "surname lname nachname apellido cognome sobrenome achternaam nazwisko efternamn фамилия"},
    {Mail, "email mail courriel correo почта"},
    {Key, "id uid uuid code codigo codice no nr nummer phone mobile telefon telephone telefono"},
    {Property,
     "date time timestamp datetime t day week month year wave layer season episode age at start "
     "end since joined created "
     "updated type kind category status state stage level tier plan segment group team class "
     "department role title position gender sex language company organization organisation city "
     "town country region street zip postcode channel medium campaign product order invoice sales "
     "amount price revenue spend reward commission bonus points grade score rating rank sign "
     "relation relationship note comment description url color colour width datum zeit stadt ort "
     "land firma betrag ville pays societe fecha ciudad pais empresa data cidade citta"},
    {Strength | Property,
     "weight w strength value friendship tie linked connected interaction gewicht poids peso"},
    {Ordinal,
     "best closest other next bester zweiter dritter first second third fourth fifth one two three "
     "four five st nd rd th a b c"},
    {Parent, "parent"},
});

/// Chinese, Japanese and Korean headings have no spaces. The first that a heading holds counts.
constexpr auto unspacedLists = std::to_array<WordList>({
    {Brought, "被推荐 被邀请 被紹介"},
    {Bringer, "紹介者 招待者 推荐人 推薦人 邀请人 介绍人 추천인"},
    {Acquaintance | Countable, "友達 友人 朋友 好友 粉丝 친구"},
    {PersonsName, "氏名 名前 姓名 用户名 이름"},
    {Mail, "メール 邮箱 이메일"},
});

std::uint32_t listedMeanings(std::string_view word) {
    static const auto meanings = [] {
        std::unordered_map<std::string_view, std::uint32_t> all;
        for (WordList list : wordLists) {
            for (auto each = takeWord(list.words); !each.empty(); each = takeWord(list.words)) {
                all[each] |= list.meanings;
            }
        }
        return all;
    }();
    if (const auto found = meanings.find(word); found != meanings.end()) return found->second;
    const auto one = word.size() > 3 && word.ends_with('s')
                         ? meanings.find(word.substr(0, word.size() - 1))
                         : meanings.end();
    return one == meanings.end() ? 0 : one->second | Several;
}

}  // namespace

std::uint32_t meaningsOf(std::string_view word) {
    if (const std::uint32_t listed = listedMeanings(word)) return listed;
    // Two words in one, as in "referrerid" or "kundennummer".
    for (std::size_t cut = 3; cut + 2 <= word.size(); ++cut) {
        const std::uint32_t first = listedMeanings(word.substr(0, cut));
        const std::uint32_t second = first != 0 ? listedMeanings(word.substr(cut)) : 0;
        if (second != 0 && (second & Ordinal) == 0) return (first & ~Several) | second;
    }
    for (WordList list : unspacedLists) {
        for (auto each = takeWord(list.words); !each.empty(); each = takeWord(list.words)) {
            if (word.find(each) != word.npos) return list.meanings;
        }
    }
    return 0;
}

bool namesChannel(std::string_view value) {
    constexpr std::size_t longestChannel = 16;
    if (value.size() > longestChannel) return false;
    std::string name = lowered(value);
    std::erase(name, ' ');
    return isOneOf(
        name,
        "google googleads bing facebook instagram twitter tiktok youtube linkedin reddit website "
        "web internet online search email newsletter socialmedia social ad ads advert flyer radio "
        "tv podcast event walk-in wordofmouth friend afriend family other organic direct self");
}

}  // namespace groundswell
