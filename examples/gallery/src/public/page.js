const status = document.querySelector("[role=status]");
const element = (name, properties) => Object.assign(document.createElement(name), properties);

async function show(search = "") {
  const photos = await (await fetch(`/photos?${new URLSearchParams({ search })}`)).json();
  const figures = photos.map(({ url, caption }) => {
    const figure = element("figure");
    figure.append(
      element("img", { src: url, alt: caption }),
      element("figcaption", { textContent: caption }),
    );
    return figure;
  });
  document.querySelector("main").replaceChildren(...figures);
  status.textContent = `Photos: ${photos.length}`;
}

async function upload(photo, caption) {
  const { url, fields } = await (await fetch("/uploads", { method: "POST" })).json();
  const form = new FormData();
  // S3 wants the file last.
  for (const [name, value] of Object.entries({ ...fields, "Content-Type": photo.type, file: photo })) {
    form.append(name, value);
  }
  const response = await fetch(url, { method: "POST", body: form });
  if (!response.ok) {
    const reply = new DOMParser().parseFromString(await response.text(), "text/xml");
    status.textContent = `Refused: ${reply.querySelector("Code").textContent}`;
    return;
  }
  await fetch("/photos", { method: "POST", body: JSON.stringify({ key: fields.key, caption }) });
  await show();
}

function onSubmit(id, handle) {
  document.getElementById(id).addEventListener("submit", (event) => {
    event.preventDefault();
    handle(event.target.elements);
  });
}

onSubmit("upload", ({ photo, caption }) => upload(photo.files[0], caption.value));
onSubmit("search", ({ words }) => show(words.value));
await show();
