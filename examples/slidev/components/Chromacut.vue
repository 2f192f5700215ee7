<!-- A figure that follows the slide's clicks. It takes the attributes of <chroma-cut>. -->
<script setup lang="ts">
import { useDarkMode, useSlideContext } from "@slidev/client";
import { ref, watch } from "vue";

type Figure = HTMLElement & { steps(): Promise<string[]>; seek(step: string): void };

defineOptions({ inheritAttrs: false });
const { $clicks } = useSlideContext();
const { isDark } = useDarkMode();
const figure = ref<Figure>();
const isReady = ref(false);

if (!document.querySelector("script#chromacut")) {
  const src = `${import.meta.env.BASE_URL}chromacut.js`;
  document.head.append(Object.assign(document.createElement("script"), { id: "chromacut", src }));
}

watch([figure, $clicks], async (): Promise<void> => {
  await customElements.whenDefined("chroma-cut");
  const steps = (await figure.value?.steps()) ?? [];
  const step = steps[$clicks.value] ?? steps.at(-1);
  if (step) figure.value?.seek(step);
  isReady.value = true;
});
</script>

<template>
  <!-- `slidev export` waits until the figure has its class. -->
  <div data-waitfor=".is-ready">
    <component
      :is="'chroma-cut'"
      ref="figure"
      :class="{ 'is-ready': isReady }"
      :theme="isDark ? 'dark' : 'light'"
      v-bind="$attrs"
    />
  </div>
</template>
