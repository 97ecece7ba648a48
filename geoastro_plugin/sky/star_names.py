"""Names that the catalogue's source lacks: the navigation stars in three languages, and the parts of Bayer's names."""

SUN = "Sun|Солнце|Сонце|Sol|☉"
STAR_WORDS = ("star", "звезда", "зв", "светило", "зоря", "зірка", "світило")

# fmt: off
NAVIGATION_STARS = {
    "α UMi": "Polaris|Pole Star|North Star|Полярная|Полярная звезда|Полярна|Полярна зоря|Полярна зірка",
    "α And": "Alpheratz|Альферац", "α Phe": "Ankaa|Анкаа", "α Cas": "Schedar|Шедар|Шедир",
    "β Cet": "Diphda|Дифда|Діфда", "α Eri": "Achernar|Ахернар", "α Ari": "Hamal|Хамаль|Гамаль|Гамал",
    "θ1 Eri": "Acamar|Акамар", "α Cet": "Menkar|Менкар", "α Per": "Mirfak|Мирфак|Мірфак",
    "α Tau": "Aldebaran|Альдебаран", "β Ori": "Rigel|Ригель|Рігель", "α Aur": "Capella|Капелла|Капела",
    "γ Ori": "Bellatrix|Беллатрикс|Беллатрікс", "β Tau": "Elnath|Эльнат|Нат|Ельнат",
    "ε Ori": "Alnilam|Альнилам|Альнілам", "α Ori": "Betelgeuse|Бетельгейзе", "α Car": "Canopus|Канопус",
    "α CMa": "Sirius|Сириус|Сіріус|Сиріус", "ε CMa": "Adhara|Адара", "α CMi": "Procyon|Процион|Проціон",
    "β Gem": "Pollux|Поллукс", "α Gem": "Castor|Кастор", "ε Car": "Avior|Авиор|Авіор",
    "λ Vel": "Suhail|Сухайль|Сухаїль", "β Car": "Miaplacidus|Миаплацидус|Міаплацидус", "α Hya": "Alphard|Альфард",
    "α Leo": "Regulus|Регул", "α UMa": "Dubhe|Дубхе|Дубге", "β Leo": "Denebola|Денебола",
    "γ Crv": "Gienah|Дженах|Гиенах|Гієнах", "α Cru": "Acrux|Акрукс", "γ Cru": "Gacrux|Гакрукс",
    "ε UMa": "Alioth|Алиот|Аліот", "α Vir": "Spica|Спика|Спіка", "η UMa": "Alkaid|Алькаид|Алькаїд|Бенетнаш",
    "β Cen": "Hadar|Хадар|Гадар", "θ Cen": "Menkent|Менкент", "α Boo": "Arcturus|Арктур",
    "α Cen": "Rigil Kentaurus|Ригил Кентаурус|Ригель Кентаврус|Рігіль Кентаурус|Толиман|Толіман",
    "α2 Lib": "Zubenelgenubi|Зубен Эльгенуби|Зубен Ельгенубі", "β UMi": "Kochab|Кохаб",
    "α CrB": "Alphecca|Альфекка|Альфакка|Гемма", "α Sco": "Antares|Антарес", "α TrA": "Atria|Атрия|Атрія",
    "η Oph": "Sabik|Сабик|Сабік", "λ Sco": "Shaula|Шаула", "α Oph": "Rasalhague|Рас Альхаге|Рас Альхаг|Рас Альгаге",
    "γ Dra": "Eltanin|Этамин|Эльтанин|Етамін|Ельтанін", "ε Sgr": "Kaus Australis|Каус Аустралис|Каус Аустраліс",
    "α Lyr": "Vega|Вега", "σ Sgr": "Nunki|Нунки|Нункі", "α Aql": "Altair|Альтаир|Альтаїр",
    "α Pav": "Peacock|Пикок|Пікок", "α Cyg": "Deneb|Денеб", "ε Peg": "Enif|Эниф|Еніф",
    "α Gru": "Alnair|Альнаир|Альнаїр", "α PsA": "Fomalhaut|Фомальгаут", "α Peg": "Markab|Маркаб",
}

# Close pairs, whose light departs from the catalogue's straight motion by about this many arcseconds.
BINARIES = {"α Cen": 10, "α CMa": 2, "α CMi": 1, "α Gem": 3, "α Cru": 2, "γ Vir": 2, "γ1 Leo": 2, "θ1 Eri": 4}

GREEK_LETTERS = {
    "α": "alpha|alfa|alp|alf|al|альфа", "β": "beta|bet|be|бета", "γ": "gamma|gam|ga|гамма|гама",
    "δ": "delta|del|de|дельта", "ε": "epsilon|eps|ep|эпсилон|епсилон", "ζ": "zeta|zet|ze|дзета", "η": "eta|et|эта|ета",
    "θ": "theta|the|tet|th|тета", "ι": "iota|iot|io|йота", "κ": "kappa|kap|ka|каппа", "λ": "lambda|lam|la|лямбда",
    "μ": "mu|мю", "ν": "nu|ню", "ξ": "xi|ksi|кси|ксі", "ο": "omicron|omi|омикрон|омікрон", "π": "pi|пи|пі",
    "ρ": "rho|rh|ро", "σ": "sigma|sig|si|сигма", "τ": "tau|ta|тау", "υ": "upsilon|ups|up|ипсилон|іпсилон",
    "φ": "phi|ph|фи|фі", "χ": "chi|ch|хи|хі", "ψ": "psi|ps|пси|псі", "ω": "omega|ome|омега",
}

CONSTELLATIONS = (
    "And Andromedae|Андромеды|Андромеди;Ant Antliae;Aps Apodis;Aqr Aquarii|Водолея|Водолія;Aql Aquilae|Орла;Ara Arae;"
    "Ari Arietis|Овна;Aur Aurigae|Возничего|Візничого;Boo Bootis|Волопаса;Cae Caeli;Cam Camelopardalis;Cnc Cancri;"
    "CVn Canum Venaticorum;CMa Canis Majoris|Большого Пса|Великого Пса;CMi Canis Minoris|Малого Пса;Cap Capricorni;"
    "Car Carinae|Киля|Кіля;Cas Cassiopeiae|Кассиопеи|Кассіопеї;Cen Centauri|Центавра;Cep Cephei|Цефея;Cet Ceti|Кита;"
    "Cha Chamaeleontis;Cir Circini;Col Columbae;Com Comae Berenices;CrA Coronae Australis;"
    "CrB Coronae Borealis|Северной Короны|Північної Корони;Crv Corvi|Ворона;Crt Crateris;"
    "Cru Crucis|Южного Креста|Південного Хреста;Cyg Cygni|Лебедя;Del Delphini;Dor Doradus;Dra Draconis|Дракона;"
    "Equ Equulei;Eri Eridani|Эридана|Ерідана;For Fornacis;Gem Geminorum|Близнецов|Близнят;Gru Gruis|Журавля;"
    "Her Herculis|Геркулеса;Hor Horologii;Hya Hydrae|Гидры|Гідри;Hyi Hydri;Ind Indi;Lac Lacertae;Leo Leonis|Льва|Лева;"
    "LMi Leonis Minoris;Lep Leporis;Lib Librae|Весов|Терезів;Lup Lupi;Lyn Lyncis;Lyr Lyrae|Лиры|Ліри;Men Mensae;"
    "Mic Microscopii;Mon Monocerotis;Mus Muscae;Nor Normae;Oct Octantis|Октанта;Oph Ophiuchi|Змееносца|Змієносця;"
    "Ori Orionis|Ориона|Оріона;Pav Pavonis|Павлина|Павича;Peg Pegasi|Пегаса;Per Persei|Персея;"
    "Phe Phoenicis|Феникса|Фенікса;Pic Pictoris;Psc Piscium;PsA Piscis Austrini|Южной Рыбы|Південної Риби;Pup Puppis;"
    "Pyx Pyxidis;Ret Reticuli;Sge Sagittae;Sgr Sagittarii|Стрельца|Стрільця;Sco Scorpii|Скорпиона|Скорпіона;"
    "Scl Sculptoris;Sct Scuti;Ser Serpentis;Sex Sextantis;Tau Tauri|Тельца|Тельця;Tel Telescopii;Tri Trianguli;"
    "TrA Trianguli Australis;Tuc Tucanae;UMa Ursae Majoris|Большой Медведицы|Великої Ведмедиці;"
    "UMi Ursae Minoris|Малой Медведицы|Малої Ведмедиці;Vel Velorum|Парусов|Вітрил;Vir Virginis|Девы|Діви;Vol Volantis;"
    "Vul Vulpeculae"
)
# fmt: on
