normcheck: 1
id: cte-he4
edition: "2006"
title: {en: "CTE DB HE 4: solar share of hot water", es: "CTE DB HE 4: contribución solar mínima de ACS"}
source:
  en: RD 314/2006, read through the IDAE guide "Agua caliente sanitaria central" (2010) and published extracts
  es: RD 314/2006, a través de la guía del IDAE "Agua caliente sanitaria central" (2010) y de extractos publicados
in_force: {from: 2006-03-29}
include: [parts/solar.yaml, parts/solar-yield.yaml, 2006/*.yaml]
notes:
  - en: The official text was not opened. It was voluntary until 2006-09-29.
    es: No se ha consultado el texto oficial. Su aplicación fue voluntaria hasta el 29-09-2006.
