import { describe, expect, test } from "vitest";
import { FIELDS, fieldLabel, openSheets } from "../internal.js";
import { csvFile, importedCsv } from "../testing/sheets.js";
import { columnOf } from "./columns.js";
import { readHeading } from "./headings.js";
import { readCsv } from "./read-csv.js";

const ORDERS = {
  label: `Customer | Customer name | CUSTOMER_NAME | Recipient | Company | Stop name | Ship to name | Kunde | Kundenname
    | Empfänger | Empfaenger | Firma | Client | Nom du client | Destinataire | Nom | Cliente | Nombre del cliente
    | Razón social | Nome do cliente | Destinatário`,
  reference: `Order No | Order # | orderId | Order number | Reference | Job ID | Tracking number | Auftrag | Auftrags-Nr.
    | Bestellnummer | N° de commande | Référence | Nº pedido | Número de pedido | Encomenda | Customer no | Kundennummer`,
  address: `Full address | Address line 1 | Customer address | Adresse | Anschrift | Dirección | Morada | Endereço`,
  deliveryAddress: `Shipping address | Ship-to address | Lieferadresse | Adresse de livraison | Dirección de entrega
    | Morada de entrega | Destination`,
  pickupAddress: "Collection address | Abholadresse | Adresse d'enlèvement | Dirección de recogida | Local de recolha",
  lat: "Breitengrad | Latitud | GPS lat | Lat. | Latitude (WGS84)",
  lng: "Längengrad | Laengengrad | Longitud | geo_lon | Long",
  street: "Straße | Strasse | Str. | Rue | Calle | Rua",
  postcode: "PLZ | ZIP code | Code postal | C.P. | Código postal",
  town: "City | Ort | Ville | Población | Localidade",
  date: "Due date | Datum | Jour | Fecha | Data | Date (DD/MM/YYYY)",
  deliveryDate: "Delivery date | Lieferdatum | Liefertag | Date de livraison | Fecha de entrega | Data de entrega",
  startTime: `From | TW from | tw_start | Window start | Time window (from) | Earliest | Earliest arrival | Open | Time from
    | Opening time | Von | Zeitfenster von | Uhrzeit ab | Frühestens | Début | Heure de début | Créneau début | Desde
    | Hora inicio | Hora de inicio | Ventana desde | Início | Início da janela | Horário inicial | From (hh:mm)`,
  endTime: `To | TW to | Window end | Latest | Close | Due by | Due time | Bis | Zeitfenster bis | Spätestens
    | Fin | Heure de fin | Jusqu'à | Hasta | Hora fin | Hora límite | Até | Fim | Fim da janela`,
  deadline: "Deadline | Complete by | Frist | Date limite",
  skills: "Required skill | Qualifikation | Compétences requises",
  assignedTo: "Technician | Assigned driver | Fahrer",
  chilled: "Refrigerated | Temperature zone | Kühlware",
  "startTime (min)": "window_start_min | Ready time (minutes)",
  deliveryStartTime: "Delivery from | Earliest delivery | Lieferung ab | Lieferzeit von | Début de livraison",
  deliveryEndTime: "Deliver by | Latest delivery time | Anlieferung bis | Entrega hasta",
  window: `Time window | Slot | Opening hours | Zeitfenster | Öffnungszeiten | Créneau | Plage horaire | Franja horaria
    | Horario | Janela horária | Janela de tempo`,
  deliveryWindow: "Delivery window | Delivery slot | Lieferzeitfenster | Créneau de livraison | Janela de entrega",
  duration: "Service time | Dauer | Durée | Duración | Tempo de serviço",
  "duration (min)": `Service time (min) | Service time [minutes] | service_time_min | Service minutes | Stop time (mins)
    | Time on site (min) | Service (min) | Minutes | Standzeit (Min.) | Dauer in Minuten | Servicezeit（min）| Durée (mn)
    | Temps de service (min) | Durée d'arrêt en minutes | Tiempo de servicio (min) | Duración (minutos) | Time (min)
    | Duração (min) | Tempo de paragem (min) | Unloading time (min) | Entladedauer (min)`,
  "duration (h)": "Service time (hours) | Dauer (Std.) | Duration (hh:mm)",
  "demand (kg)": `Weight (kg) | Weight [KG] | weight_kg | WeightKg | Total weight (kgs) | kg | Kilos | Gewicht (kg)
    | Gewicht in kg | Bruttogewicht (kg) | Poids (kg) | Poids total en kg | Peso (kg) | Peso bruto kg | demand（kg）
    | Ｗｅｉｇｈｔ（ｋｇ） | Load (kg) | Demand kg | Weight【kg】`,
  "demand (weight)": "Weight | Gewicht | Poids | Peso",
  "demand (lb)": "Weight (lbs)",
  "demand (m3)": "Volume (m³) | Volumen m3 | CBM",
  "demand (pallets)": "Pallets | No. of pallets | Anzahl Paletten | Nb de palettes | Palés | Paletes | Qty (pallets)",
  "demand (parcels)": "Packages | Number of parcels | Packstücke | Colis | Nº de bultos | Volumes",
  demand: "Quantity | Qty | Menge | Quantité | Cantidad | Quantidade",
  phone:
    "Phone number | Tel. | Mobile | Customer phone | Contact phone | Telefonnummer | Téléphone | Teléfono | Telemóvel",
  note: "Notes | Delivery instructions | Driver notes | Bemerkung | Lieferhinweis | Commentaire | Observaciones | Observações",
  "": "Price | Status | Email | Country | Created | Invoice total | Order date | Length | Colour | Duration (days) | Age",
};

const VEHICLES = {
  label:
    "Vehicle | Van | Vehicle ID | Registration | Fahrzeug | Kennzeichen | Véhicule | Vehículo | Viatura | Matrícula",
  reference: "Driver | Driver name | Fahrer | Chauffeur | Conductor | Motorista",
  count: "Number of vehicles | Anzahl | Cantidad",
  address: "Depot | Depot address | Lager | Adresse du dépôt | Dirección del almacén | Morada do armazém",
  lat: "Depot lat | Depot latitude | Breitengrad Depot | Latitude du dépôt | Latitud depósito | Home lat",
  startAddress: "Startadresse | Adresse de départ | Dirección de salida",
  endLng: "End long | Ziel Längengrad | Longitude d'arrivée",
  startTime: `Shift start | Start | Available from | Start of shift | Departure time | Schichtbeginn | Arbeitsbeginn
    | Arbeitszeit von | Début de service | Heure de départ | Inicio de turno | Inicio jornada | Início do turno`,
  endTime: "Shift end | Finish | Available until | Schichtende | Fin de service | Fin de jornada | Fim do turno",
  window: "Shift | Working hours | Arbeitszeit | Horaires | Turno",
  "capacity (kg)": `Max weight (kg) | Payload (kg) | Capacity kg | Max kg | Weight capacity [kg] | Max load (kg)
    | Nutzlast (kg) | Max. Gewicht (kg) | Kapazität (kg) | Charge utile (kg) | Poids max (kg) | Capacité (kg)
    | Peso máximo (kg) | Capacidad (kg) | Carga máxima (kg) | Capacidade de carga (kg) | capacity（kg）`,
  "capacity (weight)": "Max weight | Payload | Zuladung",
  "capacity (m3)": "Max volume (m3) | Ladevolumen (m³)",
  "capacity (pallets)": "Pallet spaces | Max pallets | Palettenstellplätze | Capacity (pallets)",
  capacity: "Kapazität | Capacité | Capacidad | Capacidade | Max load",
  breakStartTime:
    "Lunch from | Break start | Earliest break | Pause von | Pausenbeginn | Début de pause | Inicio descanso",
  breakEndTime: "Lunch to | Latest break start | Pause bis | Fim do almoço",
  "breakDuration (min)": "Break (min) | Lunch minutes | Pausendauer (min) | Durée de pause (min) | Pausa (min)",
  fixedCost: "Fixed cost (€) | Fixkosten | Coût fixe | Coste fijo | Custo fixo",
  costPerKilometer: "Cost/km | Cost per km (EUR) | Kosten pro km | Coût par km | Coste por km | Custo por km | €/km",
  costPerHour: "Hourly rate | Kosten pro Stunde | Stundensatz | Coût horaire | Coste por hora | Custo/hora",
  "": "Km | Cost per mile | Fuel | Start km | co2_g_per_km",
  depotName: "Depot name | depot_id",
  "maxDuration (h)": "Max hours | Max route time (h)",
  "maxDistance (km)": "Max km | max_distance_km | Range (km) | autonomia_km",
  "maxDistance (mi)": "Max miles | Range (miles)",
  "capacity (seats)": "Seats | MaximumSeatingCapacity",
};

describe.each([
  ["shipments", ORDERS],
  ["vehicles", VEHICLES],
])("headings of %s", (kind, examples) => {
  test.each(Object.entries(examples))("%j", (field, list) => {
    const readings = list
      .split("|")
      .map((heading) => [heading.trim(), readHeading(heading.trim(), kind)?.column.id ?? ""]);
    expect(readings.filter(([, id]) => id !== field)).toEqual([]);
  });

  test("each field on offer is read by its own id, and has a label of its own", () => {
    expect(FIELDS[kind].map(({ id }) => columnOf(id, kind)?.id)).toEqual(FIELDS[kind].map(({ id }) => id));
    expect(new Set(FIELDS[kind].map(({ label }) => label)).size).toBe(FIELDS[kind].length);
  });
});

test("a field that is not on offer has a label too", () => {
  const labels = ["demand (lb)", "deliveryStartTime", "loadDemand2Type"].map((id) => fieldLabel(id, "shipments"));
  expect(labels).toEqual(["Weight (lb)", "Delivery: window from", "Load demand 2 type"]);
});

const sheetOf = async (text, options) => (await openSheets([csvFile("a.csv", text)], options)).sheets[0];

test.each([
  ["Location,Address\nBakery,1 Mill Lane", ["label", "address"]],
  ['Location,Address\n"52.5, 13.4",1 Mill Lane', ["coordinates", "address"]],
  ["Customer,Location,Address\nBakery,North,1 Mill Lane", ["label", "", "address"]],
  ["Customer,From,To\nBakery,1 Mill Lane,2 Park Road", ["label", "pickupAddress", "deliveryAddress"]],
  ["Client,De,À\nBoulangerie,8h,midi", ["label", "startTime", "endTime"]],
  ["Customer,Address,Open\nBakery,1 Mill Lane,8:00-12:00", ["label", "address", "window"]],
  ["Description,Address,Due date\nBakery,1 Mill Lane,12:00", ["label", "address", "endTime"]],
  ["Customer,Description,Address\nBakery,Flour,1 Mill Lane", ["label", "note", "address"]],
  ["Kunde;Breite;Länge\nBäckerei;52,5163;13,3777", ["label", "lat", "lng"]],
  ["Kunde;Adresse;Breite;Länge\nBäckerei;Mühlweg 2;0,8;1,2", ["label", "address", "", ""]],
  [
    "Address,TW1 from,TW1 to,TW2 from,TW2 to\n1 Mill Lane,8,12,14,18",
    ["address", "startTime", "endTime", "secondStartTime", "secondEndTime"],
  ],
  ["name,Reference,address,Open\nA,7,1 Mill Lane,yes", ["label", "", "address", ""]],
  ["Nr,Straße,Nr,Ort\n1,Mühlweg,2,Neustadt", ["reference", "street", "houseNumber", "town"]],
  ["Address,Delivery address,City\n1 Mill Lane,2 Park Road,Ely", ["", "deliveryAddress", "town"]],
  ["Customer,Address,Contact,Type\nBakery,1 Mill Lane,555 0100,Retail", ["label", "address", "phone", ""]],
  ["Address,Weight,Net weight\n1 Mill Lane,4,3", ["address", "demand (weight)", ""]],
  ["label,Order no,address\nA,7,1 Mill Lane", ["label", "", "address"]],
  ['Export\n\nCustomer;"Weight\n(kg)";Address\nBakery;4;1 Mill Lane', ["label", "demand (kg)", "address"]],
  [
    "Customer,Address,Weight,Service time\n-,,kg,min\nBakery,1 Mill Lane,4,5",
    ["label", "address", "demand (kg)", "duration (min)"],
  ],
  [
    "Customer,Address,Time window,\n,,From,To\nBakery,1 Mill Lane,8:00,9:00",
    ["label", "address", "startTime", "endTime"],
  ],
])("the other columns and the cells settle %j", async (text, fields) => {
  expect(await sheetOf(text)).toMatchObject({ fields, rows: [expect.anything()] });
});

test("unknown headings still give a table", async () => {
  expect(await sheetOf("Lista\nAsiakas;Osoite;Paino\nLeipomo;Myllytie 1;4,5")).toMatchObject({
    headings: ["Asiakas", "Osoite", "Paino"],
    fields: ["", "", ""],
    rowNumbers: [3],
  });
});

test.each([
  ["Fahrzeug;Nutzlast;Schichtbeginn\nA;1;7:00", "vehicles"],
  ["Customer,Address,Driver,Vehicle,Weight\nA,1 Mill Lane,B,C,4", "shipments"],
])("the headings tell the kind of %j", async (text, kind) => expect((await sheetOf(text)).kind).toBe(kind));

test("a name, a number, a phone and notes reach the plan", async () => {
  const { shipments, contacts } = await importedCsv(
    "Order,Customer,Lat,Long,Phone,Notes,Contact name,Type\nS-1,Bakery,1,2,0555 0100,Back door,Manager,Collection\nS-2,,1,2",
  );
  expect(shipments).toMatchObject([
    { label: "Bakery (S-1)", pickups: [{}] },
    { label: "S-2", deliveries: [{}] },
  ]);
  expect(contacts).toEqual([{ phone: "0555 0100", note: "Notes: Back door; Contact name: Manager" }, {}]);
});

describe("a choice of columns", () => {
  const read = (columns) => readCsv([csvFile("a.csv", "Paino,Weight,Y,X\n4,5,1,2")], { columns });

  test("overrides the guess, and the reading is told", () => {
    const { request, warnings } = read({ paino: "Weight (kg)", Weight: "", Y: "lat", X: "lng" });
    expect(Object.keys(request.model.shipments[0].loadDemands)).toEqual(["kg"]);
    expect(warnings[0]).toBe('a.csv: reading "Paino" as demand (kg), "Y" as lat, "X" as lng');
  });

  test.each([
    [{ Pain: "demand" }, 'no sheet has a column "Pain"'],
    [{ Paino: "heft" }, '"heft" is no field of shipments'],
    [{}, "unknown columns are left out: Paino, Y, X; --column"],
  ])("%j is refused", (columns, message) => expect(() => read(columns)).toThrow(message));
});
