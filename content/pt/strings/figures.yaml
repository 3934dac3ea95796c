drawing: "{title}, desenho em escala: {dimensions}"
sketch: "{title}: esboço sem cotas"
unit_note: "Cotas: {unit}"
unavailable: Não foi possível carregar este gráfico.
drawing_unavailable: Não foi possível carregar este desenho.
