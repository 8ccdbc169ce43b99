normcheck: 1
id: cte-he4
edition: "2019"
title: {en: "CTE DB HE 4: renewable share of hot water", es: "CTE DB HE 4: contribución renovable mínima de ACS"}
source:
  en: RD 732/2019, in the ministry's consolidated DB HE of 14 June 2022
  es: RD 732/2019, según el DB HE consolidado del Ministerio de 14 de junio de 2022
in_force: {from: 2020-09-24}
include: [parts/demand.yaml, parts/solar-yield.yaml, 2019/*.yaml]
notes:
  - en: This edition was voluntary from 2019-12-28 and has been compulsory since 2020-09-24.
    es: Esta edición fue voluntaria desde el 28-12-2019 y es obligatoria desde el 24-09-2020.
