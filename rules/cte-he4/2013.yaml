normcheck: 1
id: cte-he4
edition: "2013"
title: {en: "CTE DB HE 4: solar share of hot water", es: "CTE DB HE 4: contribución solar mínima de ACS"}
source:
  en: Orden FOM/1635/2013, read through published extracts
  es: Orden FOM/1635/2013, a través de extractos publicados
in_force: {from: 2014-03-13}
include: [parts/demand.yaml, parts/solar.yaml, parts/solar-yield.yaml, 2013/*.yaml]
notes:
  - en: >-
      The official text was not opened. Its tables of demand, occupancy and centralisation are taken to be those of
      today's Anejo F, which has not been verified. It was voluntary from 2013-09-13.
    es: >-
      No se ha consultado el texto oficial. Sus tablas de demanda, ocupación y centralización se suponen iguales a las del
      Anejo F actual, sin verificar. Fue voluntaria desde el 13-09-2013.
