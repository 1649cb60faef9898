import { expect, test } from "vitest";
import { fillMatrices } from "./index.js";
import { resolveTravel } from "./internal.js";
import { deliveryAt, leg, legHome, legOut, requestOf } from "./testing/requests.js";
import { at } from "./testing/town.js";

const model = {
  vehicles: [
    { startLocation: at(0, 0), endWaypoint: { placeId: "yard" }, startTags: ["matrix:to-0"] },
    { travelMode: "WALKING", endLocation: at(0, 0) },
  ],
  shipments: [
    deliveryAt(at(900, 0)),
    { pickups: [{ arrivalLocation: at(0, 500), departureLocation: at(0, 700), tags: ["dock"] }] },
  ],
};
const places = new Map([["yard", at(300, 300)]]);

test("the filled request has the same legs, and needs no lookup", async () => {
  const request = requestOf({ model });
  const filled = await fillMatrices(request, { places });
  const [before, after] = [await resolveTravel(request, { places }), await resolveTravel(filled.request)];
  const legsOf = ({ travel }) =>
    [0, 1].flatMap((vehicle) =>
      [0, 1].flatMap((visit) => [
        legOut(travel, vehicle, visit),
        legHome(travel, vehicle, visit),
        leg(travel, vehicle, travel.visitDeparture[visit], travel.visitArrival[1 - visit]),
      ]),
    );
  expect(legsOf(after)).toEqual(legsOf(before).map((each) => ({ ...each, meters: expect.closeTo(each.meters, 1) })));
  expect(after.warnings).toEqual([]);
  expect(filled.warnings).toEqual(before.warnings);
  expect(filled.request.model.shipments[1].pickups[0].tags).toEqual(["dock", "matrix::to-3", "matrix::from-3"]);
  expect(request).toEqual(requestOf({ model }));
});

test("a request with matrices is left as it is", async () => {
  const { request } = await fillMatrices(requestOf({ model }), { places });
  const again = await fillMatrices(request);
  expect(again.request).toEqual(request);
  expect(again.warnings[0].errorMessage).toContain("already");
});
